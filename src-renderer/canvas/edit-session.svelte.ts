import { indicesOf, type Spot } from '../../src-core/editing/bookkeeping';
import type { Edit, MadeEdit, Refusal } from '../../src-core/editing/edit';
import { LayoutEditor } from '../../src-core/editing/editor';
import { partsForbidding } from '../../src-core/editing/turning';
import { distance } from '../../src-core/geometry/point';
import type { Layout, Placement } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import { type Message, roughLength, say } from '../../src-core/message';
import type { PartChanges } from './props';
import type { SheetView } from './sheet-view.svelte';

/** A way on from a refusal, as a button. */
export interface Offer {
  label: string;
  run: () => unknown;
  /** It changes the job's parts, so no single key may take it. */
  changesJob?: boolean;
}

export interface SheetNotice {
  words: Message;
  refusal?: boolean;
  warning?: boolean;
  offers?: Offer[];
}

/** An edit of the selection, and what to say when it is made. `now` is the new pose of the first part. */
export interface Attempt {
  make: (editor: LayoutEditor, layout: Layout, spot: Spot) => Edit;
  describe: (now: Placement) => Message;
  /** Shown with a refusal, before those that follow from it. */
  offers?: Offer[];
}

/** Millimetres. A shorter slide is not worth a word. */
const SLIDE_TO_MENTION = 0.05;

/** Hands edits to the job, one step of undo each, and keeps what there is to say about the latest. */
export class EditSession {
  private said = $state.raw<(SheetNotice & { layout: Layout; position: number }) | null>(null);
  readonly editor = $derived.by(() => new LayoutEditor(this.view.planJob));

  /** It lapses when the layout is replaced, as by undo or a search, or another sheet is shown. */
  readonly notice: SheetNotice | null = $derived.by(() =>
    this.said?.layout === this.view.layout && this.said.position === this.view.position ? this.said : null,
  );

  constructor(private readonly view: SheetView) {}

  clearNotice(): void {
    this.said = null;
  }

  refuse(words: Message, offers: Offer[] = []): false {
    this.tell({ words, refusal: true, offers });
    return false;
  }

  /** The selection's place in the layout. Where it has none, this says why. */
  selected(): Spot | null {
    const { spot, shown } = this.view;
    if (shown?.stage === 'cut') this.refuseCut(shown.number);
    else if (!spot) this.refuse('Select a part first.');
    return spot;
  }

  refuseCut(number: number): false {
    return this.refuse(`Sheet ${number} is cut, so it stays as it is. If it was marked by mistake, use Undo cut.`);
  }

  /** `allowed` are parts with the wider rules that the operator has agreed to. */
  attempt(attempt: Attempt, allowed: Part[] = []): Edit | null {
    const spot = this.selected();
    if (!spot) return null;
    const { layout, planJob } = this.view;
    const parts = planJob.parts.map((part) => allowed.find(({ id }) => id === part.id) ?? part);
    const editor = allowed.length > 0 ? new LayoutEditor({ ...planJob, parts }) : this.editor;
    const edit = attempt.make(editor, layout, spot);
    if ('refused' in edit) {
      const forbidding = edit.wanted ? partsForbidding(editor.groupAt(layout, spot), edit.wanted) : [];
      this.refuse(edit.words ?? edit.refused, this.offersAfter(edit, attempt, allowed, forbidding));
    } else {
      const now = edit.layout.sheets[edit.spot.sheet].placements[edit.spot.index];
      this.accept(edit, () => attempt.describe(now), { allowed });
    }
    return edit;
  }

  /** `describe` is called once the edited sheet is shown, since the edit may change its number. */
  accept({ layout, spot, copies }: MadeEdit, describe: () => Message, changes: PartChanges = {}): void {
    this.view.props().onedit(layout, changes);
    this.view.showInLayout(spot.sheet, indicesOf(spot));
    this.tell({ words: say`${describe()}${copies > 1 ? `, on all ${copies} copies` : ''}.` });
  }

  commit(layout: Layout, describe: () => Message): void {
    this.view.props().onedit(layout, {});
    this.tell({ words: describe() });
  }

  private tell(notice: SheetNotice): void {
    this.said = { ...notice, layout: this.view.layout, position: this.view.position };
  }

  private offersAfter({ wanted }: Refusal, attempt: Attempt, allowed: Part[], forbidding: Part[]): Offer[] {
    if (!wanted) return [];
    if (forbidding.length === 0)
      return [{ label: 'Find the nearest room', run: () => this.attempt(dropAt(wanted), allowed) }];
    const label = allowanceText(this.editor.part(forbidding[0].id), forbidding);
    return [...(attempt.offers ?? []), { label, changesJob: true, run: () => this.attempt(attempt, forbidding) }];
  }
}

export function dropAt(wanted: Placement): Attempt {
  return {
    make: (editor, layout, spot) => editor.drop(layout, spot, wanted),
    describe: (now) => say`Moved${slideWords(wanted, now)}`,
  };
}

export function slideWords(wanted: Placement, reached: Placement): Message {
  const slid = distance(wanted, reached);
  return slid < SLIDE_TO_MENTION ? '' : say` and slid ${roughLength(slid)} to the nearest free place`;
}

function allowanceText(first: Part, widened: Part[]): string {
  const { rotation, mirror } = widened[0];
  if (mirror !== first.mirror) return 'Allow flipping';
  const anyAngle = widened.some((part) => part.rotation.kind === 'free');
  return anyAngle || rotation.kind !== 'step' ? 'Allow any angle' : `Allow ${rotation.degrees}° steps`;
}
