import { type Box, boxAround, growBox } from '../geometry/box';
import type { LabelSpot } from '../geometry/label-spot';
import { pathBox } from '../geometry/path';
import type { Job } from '../job/job';
import type { Placement, SheetLayout } from '../job/layout';
import { stockShape } from '../job/stock';
import type { SheetProbe, Verifier } from '../job/verify';

/** What the judges of one job share. */
export interface Rules {
  job: Job;
  verifier: Verifier;
  boxOf(placement: Placement): Box;
  /** About the largest circle on the part's material. */
  coreOf(placement: Placement): LabelSpot;
}

/** Lets rounding pass when a part is exactly as large as its sheet. */
const EXACT_FIT = 1e-7;

/** One sheet as a part in hand meets it. The verifier alone says what is legal; the boxes only say where to try. */
export class SheetJudge {
  readonly fits: SheetProbe['fits'];
  readonly faults: SheetProbe['faults'];
  /** The parts in the way: all but the one in hand. */
  readonly others: { placement: Placement; box: Box }[];
  private readonly usable: Box;

  constructor(
    readonly rules: Rules,
    sheet: SheetLayout,
    inHand = -1,
  ) {
    ({ fits: this.fits, faults: this.faults } = rules.verifier.probeSheet(sheet, [inHand]));
    this.others = sheet.placements
      .filter((_, index) => index !== inHand)
      .map((placement) => ({ placement, box: rules.boxOf(placement) }));
    const form = rules.job.stock.find(({ id }) => id === sheet.stock)?.form;
    this.usable = form ? growBox(pathBox(stockShape(form, Infinity).outline), -rules.job.margin) : boxAround([]);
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
