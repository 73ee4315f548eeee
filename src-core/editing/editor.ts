// Hand edits. Each takes a valid layout and gives a new valid one, or says why not. An edit to a sheet that is cut
// several times holds for every copy; where two counts differ, the copies that change become a sheet of their own.
import type { Box } from '../geometry/box';
import type { LabelSpot } from '../geometry/label-spot';
import type { Point } from '../geometry/point';
import type { Job } from '../job/job';
import type { Layout, Placement, SheetLayout } from '../job/layout';
import type { Part } from '../job/part';
import { graphicOf } from '../job/sheet-scene';
import { materialSuits } from '../job/stock';
import { createVerifier, type Verifier } from '../job/verify';
import { changeCopies, leftOverCounts, type Spot, takeOff, withoutLeftOvers, withPlacement } from './bookkeeping';
import { coreFinder } from './core-finder';
import { type Rules, SheetJudge } from './sheet-judge';
import { pushUntilContact, slideToLegal } from './slide';
import { anglesAhead, anglesToTry, flipped, turnedTo } from './turning';

/** `spot` is where the part now is, and `copies` how many pieces the edit touched. */
export type Edit = { layout: Layout; spot: Spot; copies: number } | { refused: string };

/** A sheet's index, or a fresh sheet from stock. */
export type Destination = number | 'new';

/** Each angle costs a search of the whole sheet. */
const MOST_ANGLES = 4;

export class LayoutEditor implements Rules {
  readonly verifier: Verifier;
  private readonly parts: Map<number, Part>;
  private readonly cores: ReturnType<typeof coreFinder>;

  constructor(readonly job: Job) {
    this.verifier = createVerifier(job);
    this.cores = coreFinder(job.parts);
    this.parts = new Map(job.parts.map((part) => [part.id, part]));
  }

  boxOf(placement: Placement): Box {
    return graphicOf(this.part(placement.part).geometry).boxAt(placement);
  }

  coreOf(placement: Placement): LabelSpot {
    return this.cores(this.part(placement.part), placement);
  }

  /** Why these parts must stay as they are, or null. */
  lockOn(layout: Layout, sheet: number, indices: number[]): string | null {
    const { locked, placements } = layout.sheets[sheet];
    if (locked) return `Sheet ${sheet + 1} is locked. Unlock it first.`;
    const held = indices.find((index) => placements[index].locked);
    return held === undefined ? null : `${this.name(placements[held].part)} is locked. Unlock it first.`;
  }

  /** Puts the part down at `wanted`, or at the nearest legal place. */
  drop(layout: Layout, spot: Spot, wanted: Placement): Edit {
    return this.change(layout, spot, (judge, old) => slideToLegal(judge, wanted, [old]) ?? this.noRoom(old));
  }

  nudge(layout: Layout, spot: Spot, by: Point): Edit {
    return this.change(
      layout,
      spot,
      (judge, old) => pushUntilContact(judge, old, by) ?? `${this.name(old.part)} can go no further that way.`,
    );
  }

  /** By `degrees` counter-clockwise, or on to the next allowed angle that has room. */
  rotate(layout: Layout, spot: Spot, degrees: number): Edit {
    return this.change(layout, spot, (judge, old) => {
      const angles = anglesAhead(this.part(old.part), old.rotation, degrees);
      if (angles.length === 0) return `${this.name(old.part)} may not be rotated.`;
      return this.firstWithRoom(judge, angles, (angle) => turnedTo(this, old, angle)) ?? this.noRoom(old);
    });
  }

  flip(layout: Layout, spot: Spot): Edit {
    return this.change(layout, spot, (judge, old) => {
      const part = this.part(old.part);
      if (!part.mirror) return `${this.name(old.part)} may not be flipped.`;
      return slideToLegal(judge, flipped(this, part, old)) ?? this.noRoom(old);
    });
  }

  takeOff(layout: Layout, sheet: number, indices: number[]): { layout: Layout } | { refused: string } {
    const refused = this.lockOn(layout, sheet, indices);
    return refused ? { refused } : { layout: takeOff(layout, sheet, indices) };
  }

  moveToSheet(layout: Layout, spot: Spot, to: Destination): Edit {
    const refused = to === spot.sheet ? 'It is on that sheet already.' : this.lockOn(layout, spot.sheet, [spot.index]);
    if (refused) return { refused };
    const source = layout.sheets[spot.sheet];
    const { part, rotation, mirrored } = source.placements[spot.index];
    const added = this.add(layout, { part, rotation, mirrored }, source.count, to, source.stock);
    if ('refused' in added) return added;

    const from = added.layout.sheets.indexOf(source, spot.sheet);
    const rest = changeCopies(source, added.copies, source.placements.toSpliced(spot.index, 1));
    const sheet = added.spot.sheet + (from < added.spot.sheet ? rest.length - 1 : 0);
    const sheets = added.layout.sheets.toSpliced(from, 1, ...rest);
    return { ...added, layout: { ...layout, sheets }, spot: { ...added.spot, sheet } };
  }

  /** One piece on each copy of the sheet, while pieces last. */
  placeLeftOver(layout: Layout, part: number, to: Destination): Edit {
    const left = leftOverCounts(layout).get(part);
    if (!left) return { refused: `No ${this.name(part)} is left over.` };
    const added = this.add(layout, { part, rotation: null, mirrored: false }, to === 'new' ? 1 : left, to, null);
    if ('refused' in added) return added;
    return { ...added, layout: { ...added.layout, unplaced: withoutLeftOvers(layout.unplaced, part, added.copies) } };
  }

  private change(layout: Layout, spot: Spot, find: (judge: SheetJudge, old: Placement) => Placement | string): Edit {
    const sheet = layout.sheets[spot.sheet];
    const found =
      this.lockOn(layout, spot.sheet, [spot.index]) ??
      find(new SheetJudge(this, sheet, spot.index), sheet.placements[spot.index]);
    if (typeof found === 'string') return { refused: found };
    return this.checked({ layout: withPlacement(layout, spot, found), spot, copies: sheet.count });
  }

  private add(layout: Layout, piece: Piece, pieces: number, to: Destination, usualStock: number | null): Edit {
    const locked = to === 'new' ? null : this.lockOn(layout, to, []);
    if (locked) return { refused: locked };
    const part = this.part(piece.part);
    const targets = to === 'new' ? this.freshSheets(layout, part, pieces, usualStock) : [layout.sheets[to]];
    if (targets.length === 0) return { refused: `No sheet for ${this.name(part.id)} is left in stock.` };

    for (const target of targets) {
      const judge = new SheetJudge(this, target);
      const atCorner = (rotation: number): Placement => {
        const placement = { ...piece, rotation, x: 0, y: 0 };
        const range = judge.range(placement);
        return range ? { ...placement, x: range.minX, y: range.minY } : placement;
      };
      if (judge.faults(atCorner(0)).some(({ kind }) => kind === 'material'))
        return { refused: `${this.name(part.id)} needs another material or thickness than that sheet's.` };
      const found = this.firstWithRoom(judge, anglesToTry(part, piece.rotation), atCorner);
      if (!found) continue;
      const copies = Math.min(pieces, target.count);
      const sheet = to === 'new' ? layout.sheets.length : to;
      const sheets = layout.sheets.toSpliced(sheet, 1, ...changeCopies(target, copies, [...target.placements, found]));
      return this.checked({ layout: { ...layout, sheets }, spot: { sheet, index: target.placements.length }, copies });
    }
    return {
      refused: `No room for ${this.name(part.id)} on ${to === 'new' ? 'any sheet in stock' : `sheet ${to + 1}`}.`,
    };
  }

  private freshSheets(layout: Layout, part: Part, wanted: number, usualStock: number | null): SheetLayout[] {
    return this.job.stock
      .filter((stock) => materialSuits(part, stock))
      .sort((a, b) => Number(b.id === usualStock) - Number(a.id === usualStock))
      .map(({ id, form, count }) => {
        const used = layout.sheets.reduce((sum, sheet) => sum + (sheet.stock === id ? sheet.count : 0), 0);
        const onHand = form.kind === 'roll' ? 1 : (count ?? Infinity);
        return { stock: id, count: Math.min(wanted, onHand - used), placements: [] };
      })
      .filter(({ count }) => count > 0);
  }

  private firstWithRoom(judge: SheetJudge, angles: number[], at: (angle: number) => Placement): Placement | null {
    let searches = 0;
    for (const angle of angles) {
      const wanted = at(angle);
      if (!judge.range(wanted)) continue;
      const found = slideToLegal(judge, wanted);
      if (found || ++searches === MOST_ANGLES) return found;
    }
    return null;
  }

  /** The last word goes to the check that export makes, which meets each pair of parts in its own order. */
  private checked(edit: Exclude<Edit, { refused: string }>): Edit {
    const { sheet, index } = edit.spot;
    const fault = this.verifier.checkSheet(edit.layout.sheets[sheet]).find((each) => each.placements.includes(index));
    return fault ? { refused: fault.message } : edit;
  }

  private part(id: number): Part {
    const part = this.parts.get(id);
    if (!part) throw new Error(`The layout has a part ${id} that its job lacks.`);
    return part;
  }

  private name(id: number): string {
    return `"${this.part(id).name}"`;
  }

  private noRoom({ part }: Placement): string {
    return `No room for ${this.name(part)} that way round on this sheet.`;
  }
}

/** A part on its way to a sheet. A left-over one has no angle yet. */
interface Piece {
  part: number;
  rotation: number | null;
  mirrored: boolean;
}
