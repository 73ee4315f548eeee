import type { Layout, SheetLayout } from '../../src-core/job/layout';
import { cleanOffcut } from '../../src-core/job/offcut';
import type { Part } from '../../src-core/job/part';
import { type ScenePart, sheetScene } from '../../src-core/job/sheet-scene';
import type { LayoutViewProps } from './props';
import { Viewport } from './viewport.svelte';

const NO_LAYOUT: Layout = { sheets: [], unplaced: [] };

/** What the operator is looking at: which sheet, through which view, with which parts selected. */
export class SheetView {
  /** An edit whose gesture has not ended yet. */
  draft = $state.raw<Layout | null>(null);
  /** The id of the part last pointed at on the sheet, by pointer or keys. */
  pointedOut = $state<number | null>(null);
  private wantedSheet = $state(0);
  /** The part goes with each index, so that undo never leaves another part selected. */
  private chosen = $state.raw<{ index: number; part: Part }[]>([]);

  readonly job = $derived.by(() => this.props().job);
  readonly unit = $derived.by(() => this.props().unit);
  readonly layout = $derived.by(() => this.draft ?? this.props().layout ?? NO_LAYOUT);
  readonly editable = $derived.by(() => this.props().editable && this.props().layout !== null);
  readonly index = $derived(Math.max(0, Math.min(this.wantedSheet, this.layout.sheets.length - 1)));
  readonly sheet: SheetLayout | undefined = $derived(this.layout.sheets[this.index]);
  readonly scene = $derived(
    sheetScene(this.job, this.sheet ?? { stock: this.job.stock[0]?.id, count: 1, placements: [] }),
  );
  readonly offcut = $derived(this.sheet ? cleanOffcut(this.job, this.sheet) : null);
  readonly selection: ScenePart[] = $derived.by(() => {
    const pieces = this.editable ? (this.scene?.parts ?? []) : [];
    return this.chosen.flatMap(({ index, part }) => (pieces[index]?.part === part ? pieces[index] : []));
  });
  /** The selected part, when there is just one. */
  readonly single = $derived(this.selection.length === 1 ? this.selection[0] : null);
  readonly viewport = new Viewport(() => this.scene?.box);

  constructor(readonly props: () => LayoutViewProps) {}

  show(index: number): void {
    if (index === this.wantedSheet || index < 0) return;
    this.wantedSheet = index;
    this.chosen = [];
    this.viewport.fit();
  }

  /** Goes no further than the first or last sheet. */
  step(by: number): void {
    this.show(Math.max(0, Math.min(this.layout.sheets.length - 1, this.index + by)));
  }

  pointOut(piece: ScenePart | null): void {
    const id = piece?.part.id ?? null;
    if (id === this.pointedOut) return;
    this.pointedOut = id;
    this.props().onpoint(id);
  }

  select(pieces: ScenePart[]): void {
    this.chosen = pieces.map(({ index, part }) => ({ index, part }));
  }

  toggle(piece: ScenePart): void {
    const { selection } = this;
    this.select(selection.includes(piece) ? selection.filter((each) => each !== piece) : [...selection, piece]);
  }

  /** From left to right, and round again. */
  selectNext(direction: number): void {
    const order = this.scene?.parts.toSorted((a, b) => a.box.minX - b.box.minX || a.box.minY - b.box.minY) ?? [];
    const present = order.indexOf(this.selection[0]);
    const next = order.at(present < 0 ? Math.min(0, direction) : (present + direction) % order.length);
    if (!next) return;
    this.select([next]);
    this.viewport.reveal(next.box);
  }
}
