// The sheet layouts known for a large order, and the linear programme that says how often to cut each.
import type { Bin } from '../../../model/bin';
import type { Item } from '../../../model/item';
import { contentsKey, isPinned, type Sheet } from '../../../model/plan';
import type { Problem, Supply } from '../../../model/problem';
import { takeRepeats } from '../../../placement/construct';
import { TUNING } from '../tuning';
import { LEAST_PIVOT, type LpColumn, Simplex } from './simplex';

interface Pattern extends LpColumn {
  /** Absent from the columns that stand for a part left out, a part too many, or stock left over. */
  sheet?: Sheet;
}

/** An amount this near a whole number is that number. */
const WHOLE_TOLERANCE = 1e-6;

export class MasterProblem {
  private patterns = new Map<string, Pattern>();
  /** The rows are the items, then these. */
  private readonly limitedBins: Bin[];
  private readonly fixedColumns: Pattern[];
  private readonly costUnit: number;
  private programme: Simplex<Pattern>;

  /** `stock` is how many of each bin may be used. */
  constructor(
    private readonly problem: Problem,
    private readonly demand: Supply,
    private readonly stock: number[],
  ) {
    const { items, bins } = problem;
    const ordered = demand.reduce((sum, count) => sum + count);
    this.limitedBins = bins.filter(({ index }) => stock[index] < ordered);
    this.costUnit = Math.max(...bins.map(({ cost }) => cost)) || 1;
    const rows = items.length + this.limitedBins.length;
    const single = (row: number, entry: number, cost: number): Pattern => ({
      cost,
      entries: new Float64Array(rows).fill(entry, row, row + 1),
    });
    const smallestBin = Math.min(...bins.map(({ area }) => area));
    const shortage = ({ part, grossArea }: Item): number =>
      (TUNING.largeOrder.shortagePrice *
        grossArea *
        TUNING.largeOrder.priorityStep **
          Math.min(TUNING.exchange.fullSteps, problem.priorities.indexOf(part.priority))) /
      smallestBin;
    this.fixedColumns = [
      ...Array.from({ length: rows }, (_, row) => single(row, 1, row < items.length ? shortage(items[row]) : 0)),
      ...items.map(({ index }) => single(index, -1, 0)),
    ];
    this.programme = this.programmeFor(demand, stock);
  }

  /** What one more of this item would cost, in units of the dearest sheet. */
  priceOf({ index }: Item): number {
    return this.programme.prices[index];
  }

  /** What a sheet's parts are worth beyond its cost. Above zero, it would improve the solution. */
  surplusOf(sheet: Sheet): number {
    return -this.programme.reducedCost(this.patternOf(sheet));
  }

  /** The layouts in the fractional solution. */
  get inUse(): Sheet[] {
    return this.programme.basis.flatMap(({ sheet }) => sheet ?? []);
  }

  add(sheets: readonly Sheet[]): void {
    let improves = false;
    for (const sheet of sheets) {
      const key = contentsKey(sheet.bin, sheet.placed);
      if (this.patterns.has(key) || isPinned(sheet)) continue;
      const pattern = this.patternOf({ ...sheet, count: 1 });
      this.patterns.set(key, pattern);
      improves ||= this.programme.reducedCost(pattern) < -LEAST_PIVOT;
    }
    if (improves) this.solve(this.programme);
    if (this.patterns.size <= TUNING.largeOrder.mostPatterns) return;
    const byPromise = [...this.patterns]
      .map((entry) => ({ entry, cost: this.programme.reducedCost(entry[1]) }))
      .sort((a, b) => a.cost - b.cost);
    this.patterns = new Map(byPromise.slice(0, TUNING.largeOrder.mostPatterns / 2).map(({ entry }) => entry));
    // A fresh start also drops the rounding that pivots gather.
    this.solve((this.programme = this.programmeFor(this.demand, this.stock)));
  }

  /** The whole sheets of the solution, and then single sheets for what they leave, solving again after each. */
  roundOff(): Sheet[] {
    const [demand, stock] = [[...this.demand], [...this.stock]];
    const take = (sheet: Sheet, most: number): Sheet[] => {
      const count = takeRepeats(this.problem, sheet.placed, demand, Math.min(most, stock[sheet.bin.index]));
      stock[sheet.bin.index] -= count;
      return count > 0 ? [{ ...sheet, count }] : [];
    };
    const { basis, amounts } = this.programme;
    const sheets = basis.flatMap(({ sheet }, row) =>
      sheet ? take(sheet, Math.floor(amounts[row] + WHOLE_TOLERANCE)) : [],
    );
    while (demand.some(Boolean)) {
      const programme = this.programmeFor(demand, stock);
      this.solve(programme);
      const [best] = programme.basis
        .flatMap(({ sheet }, row) =>
          sheet && programme.amounts[row] > WHOLE_TOLERANCE
            ? [{ sheet: this.trimmed(sheet, demand), amount: programme.amounts[row] }]
            : [],
        )
        .sort(
          (a, b) => b.amount * this.problem.areaOf(b.sheet.placed) - a.amount * this.problem.areaOf(a.sheet.placed),
        );
      const taken = best?.sheet.placed.length ? take(best.sheet, Math.max(1, Math.floor(best.amount))) : [];
      if (taken.length === 0) break;
      sheets.push(...taken);
    }
    return sheets;
  }

  /** Without the parts that are no longer wanted, those on the right first. */
  private trimmed(sheet: Sheet, demand: Supply): Sheet {
    const wanted = [...demand];
    return {
      ...sheet,
      placed: sheet.placed.toSorted((a, b) => a.x - b.x).filter((one) => wanted[this.problem.itemOf(one).index]-- > 0),
    };
  }

  private programmeFor(demand: Supply, stock: number[]): Simplex<Pattern> {
    const targets = [...demand, ...this.limitedBins.map(({ index }) => stock[index])];
    return new Simplex(targets, this.fixedColumns.slice(0, targets.length));
  }

  private solve(programme: Simplex<Pattern>): void {
    const pivots = programme.solve([...this.fixedColumns, ...this.patterns.values()]);
    this.problem.engine.meter.charge(((1 + pivots) * this.patterns.size * programme.basis.length) / 30);
  }

  private patternOf(sheet: Sheet): Pattern {
    const { items } = this.problem;
    const entries = new Float64Array(items.length + this.limitedBins.length);
    for (const one of sheet.placed) entries[this.problem.itemOf(one).index]++;
    if (this.limitedBins.includes(sheet.bin)) entries[items.length + this.limitedBins.indexOf(sheet.bin)] = 1;
    return { sheet, entries, cost: sheet.bin.cost / this.costUnit };
  }
}
