/** One variable of a linear programme: what it costs, and what it adds to each row. */
export interface LpColumn {
  cost: number;
  entries: Float64Array;
}

const EPSILON = 1e-9;
/** Smaller reduced costs and pivots are rounding. */
export const LEAST_PIVOT = 1e-7;
const MOST_PIVOTS_PER_ROW = 50;

/**
 * Minimises cost subject to every row adding up to its target, by the revised simplex method on a dense inverse.
 * Columns may be added between solutions, and the next one starts from the last.
 */
export class Simplex<C extends LpColumn> {
  /** The columns in use, and how much of each. */
  readonly basis: C[];
  readonly amounts: Float64Array;
  /** What one more unit of each row's target would cost. */
  readonly prices: Float64Array;
  private readonly inverse: Float64Array[];

  /** `units` holds a column for each row, with a one in that row and zeros elsewhere. No target is negative. */
  constructor(targets: number[], units: C[]) {
    this.basis = [...units];
    this.amounts = Float64Array.from(targets);
    this.prices = Float64Array.from(units, ({ cost }) => cost);
    this.inverse = units.map(({ entries }) => entries.slice());
  }

  /** Negative for a column that would lower the cost. */
  reducedCost({ cost, entries }: LpColumn): number {
    return cost - dot(entries, this.prices);
  }

  /** Returns the number of pivots. They are bounded, since degenerate ones can cycle. */
  solve(columns: readonly C[]): number {
    let pivots = 0;
    for (; pivots < MOST_PIVOTS_PER_ROW * this.basis.length; pivots++) {
      let [entering, least] = [null as C | null, -LEAST_PIVOT];
      for (const column of columns) {
        const reduced = this.reducedCost(column);
        if (reduced < least) [entering, least] = [column, reduced];
      }
      if (!entering || !this.pivot(entering, least)) break;
    }
    return pivots;
  }

  private pivot(entering: C, reducedCost: number): boolean {
    const { inverse, amounts, prices } = this;
    const direction = inverse.map((row) => dot(row, entering.entries));
    let leaving = -1;
    const ratio = (row: number): number => (amounts[row] + EPSILON) / direction[row];
    for (let row = 0; row < direction.length; row++)
      if (direction[row] > LEAST_PIVOT && (leaving < 0 || ratio(row) < ratio(leaving))) leaving = row;
    if (leaving < 0) return false;

    const pivotRow = (inverse[leaving] = inverse[leaving].map((value) => value / direction[leaving]));
    amounts[leaving] /= direction[leaving];
    direction.forEach((step, row) => {
      if (row === leaving || step === 0) return;
      amounts[row] = Math.max(0, amounts[row] - step * amounts[leaving]);
      for (let k = 0; k < pivotRow.length; k++) inverse[row][k] -= step * pivotRow[k];
    });
    for (let k = 0; k < prices.length; k++) prices[k] += reducedCost * pivotRow[k];
    this.basis[leaving] = entering;
    return true;
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}
