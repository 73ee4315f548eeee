// Makes shared edges in any valid layout, by passes in the directions of its parts' edges.
import { highest, sumOf } from '../../../src-core/collections';
import { blockMember } from '../../../src-core/cutting/blocks/blocks';
import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../../src-core/geometry/box';
import { direction } from '../../../src-core/geometry/point';
import { sheetGaps } from '../../../src-core/job/job';
import type { Layout, SheetLayout } from '../../../src-core/job/layout';
import type { Random } from '../../../src-core/random';
import type { Rating } from '../rating';
import { TUNING } from '../tuning';
import { slideAlong } from './pass';

/** In look-ups, for a work limit. */
const WORK_PER_PART = { pass: 1500, exchange: 80 };
/** Towards the corner that a layout grows from. */
const COMPACTING = [180, 270];
const LEAST_GAIN = 1e-7;

/** What the stages of the search for shared edges have in common. */
export interface BlockContext {
  rating: Rating;
  random: Random;
  /** Counts work towards a work limit. */
  charge(lookUps: number): void;
  /** Whether the verifier passes a sheet. */
  isValid(sheet: SheetLayout): boolean;
}

interface Rated {
  sheet: SheetLayout;
  /** Its term in the layout's expense. */
  expense: number;
}

export class GapCloser {
  private readonly sheets: SheetCloser[];

  /** The sheets that are partly used may grow, but never until the stock costs more than `mostCost`. */
  constructor(
    context: BlockContext,
    private readonly start: Layout,
    mostCost: number,
  ) {
    const { rating } = context;
    const cost = rating.stockCost(start.sheets);
    const partlyUsed = rating.partlyUsed(start.sheets);
    const spare = (TUNING.closing.shareOfSpare * Math.max(0, mostCost - cost)) / partlyUsed.length;
    this.sheets = start.sheets.map(
      (sheet) => new SheetCloser(context, sheet, partlyUsed.includes(sheet) ? { spare, layoutCost: cost } : null),
    );
  }

  get layout(): Layout {
    return { ...this.start, sheets: this.sheets.map(({ best }) => best.sheet) };
  }

  get finished(): boolean {
    return this.sheets.every(({ finished }) => finished);
  }

  /** The opening passes. A small layout gets them however late it is, or a slow machine would share no edge at all. */
  open(expired: () => boolean): void {
    const { openingPasses, alwaysOpenedParts } = TUNING.closing;
    const small = sumOf(this.start.sheets, ({ placements }) => placements.length) <= alwaysOpenedParts;
    this.run(openingPasses, () => !small && expired());
  }

  /** Gives every sheet up to this many passes. */
  run(passes: number, expired: () => boolean): void {
    for (let pass = 0; pass < passes && !this.finished; pass++)
      for (const sheet of this.sheets) {
        if (expired()) return;
        if (!sheet.finished) sheet.step();
      }
  }
}

class SheetCloser {
  best: Rated;
  private readonly first: Rated;
  private current: Rated;
  private passes = 0;
  private sinceGain = 0;
  private sinceBest = 0;
  private readonly directions: number[];
  private readonly room: Box;

  constructor(
    private readonly context: BlockContext,
    sheet: SheetLayout,
    private readonly offcut: { spare: number; layoutCost: number } | null,
  ) {
    this.directions = sheet.locked || sheet.placements.length < 2 ? [] : edgeDirections(context.rating, sheet);
    this.best = this.first = this.current = this.rated(sheet);
    this.room = this.roomFor(sheet);
  }

  get finished(): boolean {
    const patience = Math.min(TUNING.closing.patience, this.first.sheet.placements.length ** 2);
    return this.directions.length === 0 || this.sinceBest > patience;
  }

  step(): void {
    const { context, room } = this;
    const { rating, random } = context;
    const opening = this.passes < TUNING.closing.openingPasses;
    const alongAxis = opening || random.next() < 0.5;
    const degrees = alongAxis ? COMPACTING[this.passes % 2] : random.pick(this.directions);
    const parts = this.first.sheet.placements.length;
    const { most, timesParts } = TUNING.closing.exchanges;
    const options = {
      exchanges: opening ? 0 : Math.min(most, Math.floor(timesParts / parts)),
      degrees: opening ? degrees : degrees + random.pick([0, 180]),
      room,
      compact: opening || random.next() < 0.5,
      blur: opening ? 1 : random.between(1, TUNING.closing.blur),
      presentWeight: opening ? 1 : random.between(1, TUNING.closing.presentWeight),
    };
    const next = this.rated(slideAlong(rating, this.current.sheet, options, random));
    context.charge(parts * (WORK_PER_PART.pass + options.exchanges * WORK_PER_PART.exchange));
    this.passes++;
    this.sinceBest++;
    this.sinceGain++;
    if (next.expense <= this.current.expense + LEAST_GAIN) this.accept(next);
    if (this.sinceGain > TUNING.closing.restartAfter) [this.current, this.sinceGain] = [this.first, 0];
  }

  private accept(next: Rated): void {
    const isBest = next.expense < this.best.expense - LEAST_GAIN;
    if (isBest && !this.context.isValid(next.sheet)) return void (this.current = this.best);
    if (next.expense < this.current.expense - LEAST_GAIN) this.sinceGain = 0;
    this.current = next;
    if (isBest) [this.best, this.sinceBest] = [next, 0];
  }

  private rated(sheet: SheetLayout): Rated {
    const { rating } = this.context;
    const stock = this.offcut && (rating.reach(sheet).share * rating.stockOf(sheet).cost) / this.offcut.layoutCost;
    return { sheet, expense: (stock || 0) - (sheet.count * rating.sharedLength(sheet)) / rating.wholeCutLength };
  }

  private roomFor(sheet: SheetLayout): Box {
    const { rating } = this.context;
    const { stock, box, cost } = rating.stockOf(sheet);
    const isRoll = stock.form.kind === 'roll';
    if (!this.offcut) return box;
    const { axis, share } = rating.reach(sheet);
    const most = Math.min(isRoll ? Infinity : 1, share + (this.offcut.spare / cost || 0));
    // Fillers may lie beyond the other parts.
    const used = mergeBoxes(sheet.placements.map((one) => rating.boxOf(one)));
    const { margin } = sheetGaps(rating.job, sheet);
    return axis === 'x'
      ? { ...box, maxX: Math.max(used.maxX + margin, box.minX + most * boxWidth(box)) }
      : { ...box, maxY: Math.max(used.maxY + margin, box.minY + most * boxHeight(box)) };
  }
}

/** Along and across the longest edge of each part that may share one, in degrees. */
function edgeDirections(rating: Rating, { placements }: SheetLayout): number[] {
  return placements.flatMap((placement) => {
    const edges = blockMember(rating.job, rating.partOf(placement), placement, 0)?.edges;
    if (!edges) return [];
    const { from, to } = highest(edges, ({ length }) => length);
    const degrees = (direction(from, to) * 180) / Math.PI;
    return [degrees, degrees + 90];
  });
}
