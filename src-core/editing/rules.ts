import type { Box } from '../geometry/box';
import type { LabelSpot } from '../geometry/label-spot';
import type { Job } from '../job/job';
import { type Layout, type Placement, type SheetLayout, sheetNumber } from '../job/layout';
import type { Part } from '../job/part';
import { graphicOf } from '../job/sheet-scene';
import { createVerifier, type Verifier } from '../job/verify';
import { problem } from '../job/verify/fault';
import { say } from '../message';
import { coreFinder } from './core-finder';
import { type Refusal, refusalOf } from './edit';

/** What every hand edit of one job consults. */
export class EditRules {
  readonly verifier: Verifier;
  private readonly parts: Map<number, Part>;
  private readonly cores: ReturnType<typeof coreFinder>;

  constructor(readonly job: Job) {
    this.verifier = createVerifier(job);
    this.cores = coreFinder(job.parts);
    this.parts = new Map(job.parts.map((part) => [part.id, part]));
  }

  part(id: number): Part {
    const part = this.parts.get(id);
    if (!part) throw new Error(`The layout has a part ${id} that its job lacks.`);
    return part;
  }

  /** What a message calls these pieces. */
  nameOf(pieces: { part: number }[]): string {
    return pieces.length === 1 ? `"${this.part(pieces[0].part).name}"` : 'the selection';
  }

  boxOf(placement: Placement): Box {
    return graphicOf(this.part(placement.part).geometry).boxAt(placement);
  }

  /** A circle that no other part can enter. */
  coreOf(placement: Placement): LabelSpot {
    return this.cores(this.part(placement.part), placement);
  }

  /** Why these parts must stay as they are, or null. */
  lockOn(layout: Layout, sheet: number, indices: number[]): string | null {
    const { locked, placements } = layout.sheets[sheet];
    if (locked) return `Sheet ${sheetNumber(layout, sheet)} is locked. Unlock it first.`;
    const held = indices.find((index) => placements[index].locked);
    return held === undefined ? null : `${this.nameOf([placements[held]])} is locked. Unlock it first.`;
  }

  /**
   * The last word goes to the check that export makes. Parts that were at fault before, and have not moved, bar no
   * edit. Others can come to be at fault without moving, when the edit breaks up their block.
   */
  checked<Made extends { layout: Layout }>(before: Layout, edit: Made): Made | Refusal {
    const known = new Set(before.sheets.map(({ placements }) => placements));
    for (const sheet of edit.layout.sheets.filter(({ placements }) => !known.has(placements))) {
      const faults = this.verifier.checkSheet(sheet);
      if (faults.length === 0) continue;
      const present = new Set(sheet.placements);
      const earlier = before.sheets.filter(({ placements }) => placements.some((each) => present.has(each)));
      const excused = new Set(earlier.flatMap((old) => this.faultyOn(old)));
      const fault = faults.find(({ placements }) => placements.some((i) => !excused.has(sheet.placements[i])));
      if (!fault) continue;
      const unmoved = new Set(earlier.flatMap(({ placements }) => placements));
      if (fault.placements.some((i) => !unmoved.has(sheet.placements[i]))) return refusalOf(fault);
      return refusalOf(problem(fault.kind, say`That would split a block, so move its neighbour too. ${fault.words}`));
    }
    return edit;
  }

  private faultyOn(sheet: SheetLayout): Placement[] {
    return this.verifier.checkSheet(sheet).flatMap(({ placements }) => placements.map((i) => sheet.placements[i]));
  }
}
