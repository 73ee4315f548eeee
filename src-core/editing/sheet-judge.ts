import { type Box, boxAround, growBox } from '../geometry/box';
import { boxSearch } from '../geometry/box-search';
import type { LabelSpot } from '../geometry/label-spot';
import { pathBox } from '../geometry/path';
import { distance } from '../geometry/point';
import type { Job } from '../job/job';
import type { Placement, SheetLayout } from '../job/layout';
import { stockShape } from '../job/stock';
import type { SheetProbe, Verifier } from '../job/verify';

/** What the judges of one job share. */
export interface Rules {
  job: Job;
  verifier: Verifier;
  boxOf(placement: Placement): Box;
  /** A circle that no other part can enter. */
  coreOf(placement: Placement): LabelSpot;
}

/** Lets rounding pass when a part is exactly as large as its sheet. */
const EXACT_FIT = 1e-7;

/** One sheet as a part in hand meets it. Nothing counts as legal unless the verifier says so. */
export class SheetJudge {
  readonly faults: SheetProbe['faults'];
  /** The parts in the way: all but the one in hand. */
  readonly others: { placement: Placement; box: Box; core?: LabelSpot }[];
  private readonly search: ReturnType<typeof boxSearch>;
  private readonly usable: Box;

  constructor(
    readonly rules: Rules,
    private readonly sheet: SheetLayout,
    inHand = -1,
  ) {
    this.faults = rules.verifier.probeSheet(sheet, [inHand]).faults;
    this.others = sheet.placements
      .filter((_, index) => index !== inHand)
      .map((placement) => ({ placement, box: rules.boxOf(placement) }));
    this.search = boxSearch(this.others);
    const form = rules.job.stock.find(({ id }) => id === sheet.stock)?.form;
    this.usable = form ? growBox(pathBox(stockShape(form, Infinity).outline), -rules.job.margin) : boxAround([]);
  }

  /** Of the geometry alone. Most trials fail, so the verifier sees only the neighbours, the likeliest clash first. */
  fits(placement: Placement): boolean {
    const { rules, others } = this;
    const own = rules.coreOf(placement);
    const near = this.search(rules.boxOf(placement), rules.job.spacing)
      .map((i) => {
        const other = others[i];
        other.core ??= rules.coreOf(other.placement);
        return { other, apart: distance(other.core, own) / (other.core.radius + own.radius) };
      })
      .sort((a, b) => a.apart - b.apart);
    // Cores that run well into each other need no exact check.
    if (near[0]?.apart < 0.9) return false;
    const placements = near.map(({ other }) => other.placement);
    return rules.verifier.probeSheet({ ...this.sheet, placements }).fits(placement);
  }

  /** The positions that keep the part's box within the margins, or null if it is too large at this angle. */
  range(placement: Placement): Box | null {
    const box = this.rules.boxOf({ ...placement, x: 0, y: 0 });
    const { usable } = this;
    const [minX, minY] = [usable.minX - box.minX, usable.minY - box.minY];
    const [maxX, maxY] = [usable.maxX - box.maxX, usable.maxY - box.maxY];
    return maxX - minX > -EXACT_FIT && maxY - minY > -EXACT_FIT ? { minX, minY, maxX, maxY } : null;
  }
}
