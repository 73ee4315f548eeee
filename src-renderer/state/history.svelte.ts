const MOST_STEPS = 100;

/** Undo and redo over immutable values, which share whatever an edit left alone. */
export class History<T> {
  present: T;
  private past = $state.raw<T[]>([]);
  private future = $state.raw<T[]>([]);
  readonly canUndo = $derived(this.past.length > 0);
  readonly canRedo = $derived(this.future.length > 0);

  constructor(first: T) {
    this.present = $state.raw(first);
  }

  push(next: T): void {
    this.past = [...this.past.slice(1 - MOST_STEPS), this.present];
    this.amend(next);
  }

  /** Folds a change into the latest step. */
  amend(next: T): void {
    this.present = next;
    this.future = [];
  }

  undo(): void {
    if (!this.canUndo) return;
    this.future = [this.present, ...this.future];
    this.present = this.past[this.past.length - 1];
    this.past = this.past.slice(0, -1);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.past = [...this.past, this.present];
    this.present = this.future[0];
    this.future = this.future.slice(1);
  }

  /** Changes every step, past and future, and adds none. */
  rewrite(change: (value: T) => T): void {
    this.past = this.past.map(change);
    this.present = change(this.present);
    this.future = this.future.map(change);
  }

  reset(first: T): void {
    this.past = [];
    this.amend(first);
  }
}
