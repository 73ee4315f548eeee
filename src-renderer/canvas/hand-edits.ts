import { counted } from '../../src-core/counted';
import { indicesOf, leftOverCounts, lockParts, splitOffOne, withSheet } from '../../src-core/editing/bookkeeping';
import type { Edit } from '../../src-core/editing/edit';
import type { PartGroup } from '../../src-core/editing/part-group';
import type { Destination } from '../../src-core/editing/placing';
import { countByPart, type Grid, planGrid, repeatAsGrid } from '../../src-core/editing/repeat';
import { distance, type Point } from '../../src-core/geometry/point';
import { type Layout, type Placement, UNPLACED_REASONS } from '../../src-core/job/layout';
import { roughLength, say } from '../../src-core/message';
import { Carrying } from './carrying.svelte';
import { EditSession } from './edit-session.svelte';
import type { PartChanges } from './props';
import type { SheetView } from './sheet-view.svelte';

/** The operator's commands, as edits of the layout shown. Those that return a boolean say whether they were made. */
export class HandEdits {
  readonly session: EditSession;
  readonly carrying: Carrying;

  constructor(private readonly view: SheetView) {
    this.session = new EditSession(view);
    this.carrying = new Carrying(view, this.session);
  }

  /** The selection and its pose, carried or not. */
  inHand(): { group: PartGroup; pose: Placement } | null {
    const { carried } = this.carrying;
    if (carried) return { group: carried.judge.group, pose: carried.pose };
    const spot = this.session.selected();
    const group = spot && this.session.editor.groupAt(this.view.layout, spot);
    return group && { group, pose: group.lead };
  }

  /** The steps of a held key are one gesture, which `finish` ends. */
  nudge(by: Point): void {
    const { carried } = this.carrying;
    if (carried) return this.carrying.moveBy(by, carried.judge.spacing / 2);
    const spot = this.session.selected();
    if (!spot) return;
    const edit = this.session.editor.nudge(this.view.layout, spot, by);
    if ('refused' in edit) this.session.refuse(edit.words ?? edit.refused);
    else this.view.draft = edit.layout;
  }

  finish(): void {
    const { draft, spot } = this.view;
    if (!draft) return;
    this.view.draft = null;
    this.view.props().onedit(draft, {});
    if (spot) this.view.showInLayout(spot.sheet, indicesOf(spot));
  }

  push(way: Point): void {
    this.carrying.putBack();
    const from = this.inHand()?.pose;
    if (!from) return;
    this.session.attempt({
      make: (editor, layout, spot) => editor.push(layout, spot, way),
      describe: (now) => say`Pushed ${roughLength(distance(from, now))}`,
    });
  }

  /** Where that clashes the parts stay in hand, since the other coordinate may still be to come. */
  moveExactly(by: Point): void {
    const pose = this.inHand()?.pose;
    if (!pose) return;
    const wanted = { ...pose, x: pose.x + by.x, y: pose.y + by.y };
    const edit = this.session.attempt({
      make: (editor, layout, spot) => editor.put(layout, spot, wanted),
      describe: () => 'Moved',
    });
    if (edit && 'refused' in edit && edit.wanted) this.carrying.lift(wanted);
  }

  repeat(grid: Grid): boolean {
    const { session, view } = this;
    const spot = session.selected();
    if (!spot) return false;
    const { placements } = planGrid(session.editor, view.layout, spot, grid);
    const extra = grid.extra ? countByPart(placements, view.layout.sheets[spot.sheet].count) : undefined;
    const text = `${counted(placements.length, 'part')} ${grid.extra ? 'ordered and added' : 'put in line'}`;
    return this.apply(repeatAsGrid(session.editor, view.layout, spot, grid), () => text, { extra });
  }

  moveToSheet(to: Destination): boolean {
    this.carrying.putBack();
    const spot = this.session.selected();
    if (!spot) return false;
    const edit = this.session.editor.moveToSheet(this.view.layout, spot, to);
    return this.apply(edit, () => `Moved to sheet ${this.view.shown?.number}`);
  }

  /** A part that is all placed already is offered as one more. */
  placeLeftOver(part: number, to: Destination, near?: Point): boolean {
    const { session, view } = this;
    const place = (layout: Layout, changes?: PartChanges): boolean =>
      this.apply(
        session.editor.placeLeftOver(layout, part, to, near),
        () => `Placed on sheet ${view.shown?.number}`,
        changes,
      );
    if (leftOverCounts(view.layout).has(part)) return place(view.layout);
    const oneMore = { part, count: 1, reason: UNPLACED_REASONS.notNested };
    const run = (): boolean =>
      place({ ...view.layout, unplaced: [...view.layout.unplaced, oneMore] }, { extra: new Map([[part, 1]]) });
    const text = `Every ${session.editor.nameOf([oneMore])} that is ordered has its place already.`;
    return session.refuse(text, [{ label: 'Order one more', changesJob: true, run }]);
  }

  takeOff(): void {
    const { session, view } = this;
    const spot = session.selected();
    if (!spot) return;
    const indices = indicesOf(spot);
    const { count } = view.layout.sheets[spot.sheet];
    const edit = session.editor.takeOff(view.layout, spot.sheet, indices);
    if ('refused' in edit) return void session.refuse(edit.refused);
    const remains = indices.length < view.layout.sheets[spot.sheet].placements.length;
    const copies = count > 1 ? `, ${indices.length} from each of ${count} copies` : '';
    view.select([]);
    session.commit(edit.layout, () => {
      if (remains) view.showInLayout(spot.sheet, []);
      return `${counted(indices.length * count, 'part')} taken off and left over${copies}.`;
    });
  }

  togglePartLock(): void {
    const { layout, selection } = this.view;
    const spot = this.session.selected();
    if (!spot) return;
    const lock = selection.some(({ placement }) => !placement.locked);
    const outcome = lock ? 'locked. Nest fits the rest around what is locked' : 'unlocked';
    const edited = lockParts(layout, spot.sheet, indicesOf(spot), lock);
    this.session.commit(edited, () => `${counted(selection.length, 'part')} ${outcome}.`);
  }

  toggleSheetLock(): void {
    const { layout, index, sheet, shown } = this.view;
    if (index === null) return;
    const outcome = sheet?.locked ? 'unlocked' : 'locked. Nest leaves it as it is';
    const edited = withSheet(layout, index, { locked: !sheet?.locked });
    this.session.commit(edited, () => `Sheet ${shown?.number} ${outcome}.`);
  }

  editOneCopy(): void {
    const { view } = this;
    const { index } = view;
    if (index === null) return;
    this.session.commit(splitOffOne(view.layout, index), () => {
      view.showInLayout(index, []);
      const [one, rest] = [index, index + 1].map((i) => view.layout.sheets[i]?.number);
      return `Sheet ${one} is now a single copy. The others are sheet ${rest}.`;
    });
  }

  private apply(edit: Edit, describe: () => string, changes?: PartChanges): boolean {
    if ('refused' in edit) return this.session.refuse(edit.words ?? edit.refused);
    this.session.accept(edit, describe, changes);
    return true;
  }
}
