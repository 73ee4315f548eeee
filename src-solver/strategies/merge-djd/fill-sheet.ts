// DJD on one sheet: a third of it with the largest pieces, then the groups of one to three that leave least waste.
import type { SheetSpace } from '../../placement/sheet-space';
import type { Budget } from '../../search/budget';
import { HASTY_RETRY } from '../common/like-sheets';
import type { Piece } from '../common/pieces';
import type { Cad } from './cad';
import type { PieceCounts } from './merge';

const FIRST_FILL = 1 / 3;
const WASTE_STEP = 1 / 20;
const LARGEST_GROUP = 3;
/** It is behind once the share of its time that has gone is this far ahead of the share of the sheet filled. */
const HEAD_START = 0.25;

/** The sheet with some pieces tried on it. Trials are kept, so a looser waste limit repeats no placement. */
interface TrialSheet {
  space: SheetSpace;
  next: Map<Piece, TrialSheet | null>;
}

export class SheetFiller {
  /** Whether it has fallen behind, and so places the largest pieces that fit with no more ado. */
  hurried = false;
  private used = 0;
  private root: TrialSheet;
  /** Largest first, less those that have failed on this sheet. */
  private waiting: Piece[] = [];

  /** What it places is taken out of `counts`. `share` is this sheet's part of the time, and `deadline` the end of it all. */
  constructor(
    private readonly cad: Cad,
    private readonly space: SheetSpace,
    private readonly counts: PieceCounts,
    private readonly share: Budget,
    private readonly deadline: Budget,
  ) {
    this.root = { space, next: new Map() };
  }

  fill(largestFirst: Piece[]): void {
    const { area } = this.space.bin;
    this.waiting = largestFirst;
    this.fillWithLargest(FIRST_FILL * area);
    for (let waste = 0; this.waiting.length > 0;) {
      if (this.isBehind()) return this.fillWithLargest(Infinity);
      const free = area - this.used;
      if (this.addGroup(free - waste - 1e-9 * area, free + 1e-9 * area)) waste = 0;
      else if (waste < free) waste += WASTE_STEP * area;
      else if (!this.isBehind()) return;
      this.waiting = this.waiting.filter((piece) => this.countOf(piece) > 0 && this.root.next.get(piece) !== null);
    }
  }

  private fillWithLargest(target: number): void {
    let refused = Infinity;
    for (const piece of this.waiting)
      while (this.used < target && this.countOf(piece) > 0 && !this.deadline.expired()) {
        if (this.isBehind() && piece.area > HASTY_RETRY * refused) break;
        const trial = piece.area <= this.space.bin.area * (1 + 1e-9) - this.used && this.attempt(this.root, piece);
        if (!trial) {
          refused = piece.area;
          break;
        }
        this.take(piece, 1);
        this.commit(trial);
      }
  }

  private isBehind(): boolean {
    return (this.hurried ||= this.share.progress() >= Math.min(1, HEAD_START + this.used / this.space.bin.area));
  }

  private addGroup(least: number, most: number): boolean {
    for (let size = 1; size <= LARGEST_GROUP; size++) {
      const trial = this.findGroup(this.root, size, least, most);
      if (!trial) continue;
      this.commit(trial);
      return true;
    }
    return false;
  }

  /** Takes the first `size` pieces that fit one after another and have an area within the limits. */
  private findGroup(before: TrialSheet, size: number, least: number, most: number): TrialSheet | null {
    const { waiting } = this;
    const [largest, smallest] = [waiting[0].area, waiting[waiting.length - 1].area];
    for (const piece of waiting) {
      if (piece.area + (size - 1) * largest < least) break;
      if (piece.area + (size - 1) * smallest > most || this.countOf(piece) === 0) continue;
      if (this.isBehind()) break;
      // What does not fit by itself fits in no group.
      const after = this.attempt(this.root, piece) && this.attempt(before, piece);
      if (!after) continue;
      this.take(piece, 1);
      const trial = size === 1 ? after : this.findGroup(after, size - 1, least - piece.area, most - piece.area);
      if (trial) return trial;
      this.take(piece, -1);
    }
    return null;
  }

  private attempt(trial: TrialSheet, piece: Piece): TrialSheet | null {
    let after = trial.next.get(piece);
    if (after !== undefined) return after;
    const placed = this.cad.place(trial.space, piece, this.hurried);
    after = placed && { space: trial.space.trial(placed), next: new Map() };
    trial.next.set(piece, after);
    return after;
  }

  private commit({ space }: TrialSheet): void {
    for (const placed of space.placed.slice(this.space.placed.length)) this.space.add(placed);
    this.root = { space: this.space, next: new Map() };
  }

  private take(piece: Piece, copies: number): void {
    this.counts.set(piece, this.countOf(piece) - copies);
    this.used += copies * piece.area;
  }

  private countOf(piece: Piece): number {
    return this.counts.get(piece) ?? 0;
  }
}
