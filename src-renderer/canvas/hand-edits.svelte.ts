import { counted } from '../../src-core/counted';
import { lockParts, splitOffOne, type Spot, withSheet } from '../../src-core/editing/bookkeeping';
import { type Destination, type Edit, LayoutEditor } from '../../src-core/editing/editor';
import { SheetJudge } from '../../src-core/editing/sheet-judge';
import { anglesAhead, flipped, turnedTo } from '../../src-core/editing/turning';
import { lengthText } from '../../src-core/formats/report/wording';
import { distance, type Point } from '../../src-core/geometry/point';
import type { Layout, Placement } from '../../src-core/job/layout';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import type { SheetView } from './sheet-view.svelte';

export interface Notice {
  text: string;
  refusal: boolean;
}

/** A part that is being carried, by mouse or keys. The layout changes only when it is put down. */
interface Carried {
  piece: ScenePart;
  placement: Placement;
  judge: SheetJudge;
}

/** Turns the operator's commands into edits of the layout shown, and says what came of each. */
export class HandEdits {
  private said = $state.raw<(Notice & { layout: Layout }) | null>(null);
  private lifted = $state.raw<(Carried & { layout: Layout; sheet: number }) | null>(null);
  private readonly editor = $derived.by(() => new LayoutEditor(this.view.job));

  /** Both lapse when the layout is replaced, as by undo or a search. */
  readonly notice: Notice | null = $derived.by(() => (this.said?.layout === this.view.layout ? this.said : null));
  readonly carried: Carried | null = $derived.by(() => {
    const { layout, index, editable } = this.view;
    return editable && this.lifted?.layout === layout && this.lifted.sheet === index ? this.lifted : null;
  });
  readonly clashes = $derived(this.carried?.judge.faults(this.carried.placement) ?? []);

  constructor(private readonly view: SheetView) {}

  hush(): void {
    this.said = null;
  }

  lift(): boolean {
    const { single: piece, layout, index, sheet } = this.view;
    if (!piece || !sheet) return false;
    const locked = this.editor.lockOn(layout, index, [piece.index]);
    if (locked) return this.refuse(locked);
    this.hush();
    const judge = new SheetJudge(this.editor, sheet, piece.index);
    this.lifted = { piece, placement: piece.placement, judge, layout, sheet: index };
    return true;
  }

  carryBy({ x, y }: Point): void {
    const placement = this.carried?.placement;
    if (placement) this.carryTo({ ...placement, x: placement.x + x, y: placement.y + y });
  }

  putBack(): void {
    this.lifted = null;
  }

  drop(): void {
    const { carried } = this;
    this.putBack();
    if (!carried || carried.placement === carried.piece.placement) return;
    this.editSelected(
      (layout, spot) => this.editor.drop(layout, spot, carried.placement),
      (now) => `Moved${this.slideText(carried.placement, now)}`,
    );
  }

  /** The steps of a held key are one gesture, which `finish` ends. */
  nudge(by: Point): void {
    if (this.carried) return this.carryBy(by);
    const { single, layout, index } = this.view;
    if (!single) return;
    const edit = this.editor.nudge(layout, { sheet: index, index: single.index }, by);
    if ('refused' in edit) this.refuse(edit.refused);
    else this.view.draft = edit.layout;
  }

  finish(): void {
    const { draft } = this.view;
    this.view.draft = null;
    if (draft) this.view.props().onedit(draft);
  }

  rotate(degrees: number): void {
    if (this.carried) {
      const { piece, placement } = this.carried;
      const [angle = placement.rotation] = anglesAhead(piece.part, placement.rotation, degrees);
      return this.carryTo(turnedTo(this.editor, placement, angle));
    }
    this.editSelected(
      (layout, spot) => this.editor.rotate(layout, spot, degrees),
      (now, old) =>
        `Rotated to ${Number(now.rotation.toFixed(2))}°${this.slideText(turnedTo(this.editor, old, now.rotation), now)}`,
    );
  }

  flip(): void {
    const { carried } = this;
    if (carried?.piece.part.mirror) this.carryTo(flipped(this.editor, carried.piece.part, carried.placement));
    if (carried) return;
    this.editSelected(
      (layout, spot) => this.editor.flip(layout, spot),
      () => 'Flipped',
    );
  }

  moveToSheet(to: Destination): boolean {
    this.putBack();
    return this.editSelected(
      (layout, spot) => this.editor.moveToSheet(layout, spot, to),
      () => `Moved to sheet ${this.view.index + 1}`,
    );
  }

  placeLeftOver(part: number, to: Destination): boolean {
    return this.apply(
      this.editor.placeLeftOver(this.view.layout, part, to),
      () => `Placed on sheet ${this.view.index + 1}`,
    );
  }

  takeOff(): void {
    const { layout, index, sheet, selection } = this.view;
    if (!sheet || selection.length === 0) return;
    const edit = this.editor.takeOff(layout, index, this.selectedIndices());
    if ('refused' in edit) return void this.refuse(edit.refused);
    this.view.select([]);
    const copies = sheet.count > 1 ? `, ${selection.length} from each of ${sheet.count} copies` : '';
    this.commit(edit.layout, `${counted(selection.length * sheet.count, 'part')} taken off and left over${copies}.`);
  }

  togglePartLock(): void {
    const { layout, index, selection } = this.view;
    if (selection.length === 0) return;
    const lock = selection.some(({ placement }) => !placement.locked);
    const outcome = lock ? 'locked. Nest fits the rest around what is locked' : 'unlocked';
    this.commit(
      lockParts(layout, index, this.selectedIndices(), lock),
      `${counted(selection.length, 'part')} ${outcome}.`,
    );
  }

  toggleSheetLock(): void {
    const { layout, index, sheet, editable } = this.view;
    if (!sheet || !editable) return;
    const outcome = sheet.locked ? 'unlocked' : 'locked. Nest leaves it as it is';
    this.commit(withSheet(layout, index, { locked: !sheet.locked }), `Sheet ${index + 1} ${outcome}.`);
  }

  editOneCopy(): void {
    const { layout, index } = this.view;
    this.commit(
      splitOffOne(layout, index),
      `Sheet ${index + 1} is now cut once. Its other copies are sheet ${index + 2}.`,
    );
  }

  private selectedIndices(): number[] {
    return this.view.selection.map(({ index }) => index);
  }

  private carryTo(placement: Placement): void {
    if (this.lifted) this.lifted = { ...this.lifted, placement };
  }

  private editSelected(
    make: (layout: Layout, spot: Spot) => Edit,
    describe: (now: Placement, old: Placement) => string,
  ): boolean {
    const { single, layout, index } = this.view;
    if (!single) return this.refuse('Select one part first.');
    return this.apply(make(layout, { sheet: index, index: single.index }), (now) => describe(now, single.placement));
  }

  private apply(edit: Edit, describe: (now: Placement) => string): boolean {
    if ('refused' in edit) return this.refuse(edit.refused);
    const { layout, spot, copies } = edit;
    const now = layout.sheets[spot.sheet].placements[spot.index];
    this.view.draft = layout;
    this.view.show(spot.sheet);
    this.view.select(this.view.scene?.parts.slice(spot.index, spot.index + 1) ?? []);
    if (this.view.single) this.view.viewport.reveal(this.view.single.box);
    this.commit(layout, `${describe(now)}${copies > 1 ? `, on all ${copies} copies` : ''}.`);
    return true;
  }

  private commit(layout: Layout, text: string): void {
    this.said = { text, refusal: false, layout };
    this.view.draft = layout;
    this.finish();
  }

  private refuse(text: string): false {
    this.said = { text, refusal: true, layout: this.view.layout };
    return false;
  }

  private slideText(wanted: Point, reached: Point): string {
    const { unit } = this.view;
    const slid = lengthText(distance(wanted, reached), unit);
    return slid === '0' ? '' : ` and slid ${slid} ${unit} to the nearest free place`;
  }
}
