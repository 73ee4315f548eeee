// What a layout with shared edges costs: its stock, and the length that is cut.
import { groupBy, highest, sumOf } from '../../src-core/collections';
import { blockMembers, findBlocks } from '../../src-core/cutting/blocks/blocks';
import { cuttingOf } from '../../src-core/cutting/settings';
import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import type { Pose } from '../../src-core/geometry/pose';
import { type Job, orderedQuantity, sheetGaps } from '../../src-core/job/job';
import type { Layout, Placement, SheetLayout } from '../../src-core/job/layout';
import { partMetrics } from '../../src-core/job/metrics';
import type { Part } from '../../src-core/job/part';
import { boxFinder } from '../../src-core/job/placed-box';
import { prioritiesOf, type Score, unitCosts } from '../../src-core/job/ranking';
import { materialKey, type Stock, stockShape } from '../../src-core/job/stock';

export interface PricedStock {
  stock: Stock;
  /** A roll's is one millimetre long, so that its share used is its length. */
  box: Box;
  cost: number;
}

/** How far the parts of a sheet reach from its corner, along the axis that leaves the larger offcut. */
export interface Reach {
  axis: 'x' | 'y';
  share: number;
}

export function reachOf({ stock, box }: PricedStock, used: Box, margin: number): Reach {
  const x = (used.maxX + margin - box.minX) / boxWidth(box);
  const y = (used.maxY + margin - box.minY) / boxHeight(box);
  return stock.form.kind === 'roll' || x <= y ? { axis: 'x', share: x } : { axis: 'y', share: y };
}

export class Rating {
  /** Of all the ordered parts, each cut on its own. */
  readonly wholeCutLength: number;
  private readonly parts: Map<number, { part: Part; area: number; boxAt: (pose: Pose) => Box }>;
  private readonly stocks: Map<number, PricedStock>;

  constructor(readonly job: Job) {
    const costs = unitCosts(job.stock);
    const metrics = job.parts.map(({ geometry }) => partMetrics(geometry));
    this.wholeCutLength = sumOf(job.parts, (part, i) => orderedQuantity(job, part) * metrics[i].cutLength);
    this.parts = new Map(
      job.parts.map((part, i) => [
        part.id,
        { part, area: metrics[i].partArea, boxAt: boxFinder(part.geometry.outline) },
      ]),
    );
    this.stocks = new Map(
      job.stock.map((stock, i) => [
        stock.id,
        { stock, box: pathBox(stockShape(stock.form, 1).outline), cost: costs[i].cost },
      ]),
    );
  }

  partOf({ part }: Pick<Placement, 'part'>): Part {
    return known(this.parts, part).part;
  }

  boxOf(placement: Placement): Box {
    return known(this.parts, placement.part).boxAt(placement);
  }

  stockOf({ stock }: SheetLayout): PricedStock {
    return known(this.stocks, stock);
  }

  /** Fillers take only spare room, so they do not count. */
  reach(sheet: SheetLayout): Reach {
    const due = sheet.placements.filter((one) => one.locked || !this.partOf(one).filler);
    const used = mergeBoxes((due.length > 0 ? due : sheet.placements).map((one) => this.boxOf(one)));
    return reachOf(this.stockOf(sheet), used, sheetGaps(this.job, sheet).margin);
  }

  byMaterial(sheets: SheetLayout[]): SheetLayout[][] {
    return [...groupBy(sheets, ({ placements }) => materialKey(this.partOf(placements[0]))).values()];
  }

  /** Those that are paid for only as far as they are used: rolls, and the emptiest sheet of each material. */
  partlyUsed(sheets: SheetLayout[]): SheetLayout[] {
    return this.byMaterial(sheets).flatMap((own) => {
      const rolls = own.filter((sheet) => this.stockOf(sheet).stock.form.kind === 'roll');
      return rolls.length > 0 ? rolls : highest(own, (sheet) => -this.reach(sheet).share);
    });
  }

  stockCost(sheets: SheetLayout[]): number {
    const whole = sumOf(sheets, (sheet) => sheet.count * this.stockOf(sheet).cost);
    return whole - sumOf(this.partlyUsed(sheets), (sheet) => (1 - this.reach(sheet).share) * this.stockOf(sheet).cost);
  }

  /** On one copy of the sheet. */
  sharedLength({ placements }: SheetLayout): number {
    const blocks = findBlocks(blockMembers(this.job, placements), cuttingOf(this.job));
    return sumOf(blocks, ({ joints }) => sumOf(joints, ({ start, end }) => end - start));
  }

  /** Lower is better. One per cent of the stock weighs as much as one per cent of the cutting. */
  expense(stockCost: number, sharedLength: number): number {
    return Math.log(stockCost || 1) - sharedLength / this.wholeCutLength;
  }

  /** The area left over at each priority, fillers aside. */
  missing({ unplaced }: Layout): Score {
    return prioritiesOf(this.job.parts).map((priority) =>
      sumOf(unplaced, ({ part: id, count }) => {
        const { part, area } = known(this.parts, id);
        return part.priority === priority && !part.filler ? count * area : 0;
      }),
    );
  }

  score(layout: Layout): Score {
    const shared = sumOf(layout.sheets, (sheet) => sheet.count * this.sharedLength(sheet));
    return [...this.missing(layout), this.expense(this.stockCost(layout.sheets), shared)];
  }
}

function known<Value>(values: Map<number, Value>, id: number): Value {
  const value = values.get(id);
  if (!value) throw new RangeError(`The job has no part or stock ${id}.`);
  return value;
}
