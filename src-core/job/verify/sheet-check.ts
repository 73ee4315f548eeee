import { boxesMeet } from '../../geometry/box';
import { boxSearch } from '../../geometry/box-search';
import type { Job } from '../job';
import type { Placement } from '../layout';
import type { Stock } from '../stock';
import type { Problem, SheetFault } from './fault';
import { PairCheck } from './pair-check';
import { type KnownPart, type PlacedPart, poseProblems } from './placed-part';
import { StockCheck } from './stock-check';

/** A heap of parts has a fault for every pair, which would take minutes to list. */
const MOST_FAULTS = 1000;

const MALFORMED: Problem = { kind: 'malformed', message: 'A placed part is not in the job, or has no valid position.' };

/** Checks sheets that are cut from one stock. */
export class SheetCheck {
  private readonly stock: StockCheck;
  private readonly pairs: PairCheck;

  constructor(
    private readonly job: Job,
    stock: Stock,
    private readonly parts: ReadonlyMap<number, KnownPart>,
  ) {
    this.stock = new StockCheck(stock, job.margin);
    this.pairs = new PairCheck(job, this.stock.tolerance);
  }

  sheetFaults(placements: readonly Placement[]): SheetFault[] {
    if (placements.length === 0) return [{ kind: 'empty', message: 'The sheet holds no parts.', placements: [] }];
    const placed = placements.flatMap((placement) => this.place(placement) ?? []);
    if (placed.length < placements.length)
      return [{ ...MALFORMED, placements: placements.flatMap((placement, i) => (this.place(placement) ? [] : i)) }];

    const search = boxSearch(placed);
    const { spacing } = this.job;
    const faults: SheetFault[] = [];
    for (let i = 0; i < placed.length && faults.length < MOST_FAULTS; i++) {
      for (const problem of this.ownProblems(placed[i], placed[0])) faults.push({ ...problem, placements: [i] });
      for (const j of search(placed[i].box, spacing)) {
        const problem = j > i && this.pairProblem(placed[i], placed[j]);
        if (problem) faults.push({ ...problem, placements: [i, j] });
      }
    }
    return faults;
  }

  /** The faults of one more part among these, found lazily so that a caller may stop at the first. */
  newcomerFaults(placements: readonly (Placement | null)[]): (placement: Placement) => Generator<SheetFault> {
    const others = placements.map((other) => other && this.place(other));
    return (placement) => this.faultsAmong(others, this.place(placement));
  }

  private *faultsAmong(others: (PlacedPart | null)[], placed: PlacedPart | null): Generator<SheetFault> {
    if (!placed) return yield { ...MALFORMED, placements: [] };
    const first = others.find((other) => other !== null) ?? placed;
    for (const problem of this.ownProblems(placed, first)) yield { ...problem, placements: [] };
    for (let i = 0; i < others.length; i++) {
      const other = others[i];
      const problem = other && this.pairProblem(placed, other);
      if (problem) yield { ...problem, placements: [i] };
    }
  }

  private place(pose: Placement): PlacedPart | null {
    const known = this.parts.get(pose.part);
    if (!known || ![pose.x, pose.y, pose.rotation].every(Number.isFinite)) return null;
    const box = known.boxAt(pose);
    return Number.isFinite(box.minX + box.minY + box.maxX + box.maxY) ? { known, pose, box } : null;
  }

  private ownProblems(placed: PlacedPart, firstOnSheet: PlacedPart): Problem[] {
    const problems = [...poseProblems(placed), ...this.stock.problems(placed)];
    if (placed.known.material !== firstOnSheet.known.material) {
      const both = `${placed.known.label} and ${firstOnSheet.known.label}`;
      problems.push({ kind: 'material', message: `${both} differ in material or thickness, but share a sheet.` });
    }
    return problems;
  }

  /** Boxes that are clear of each other, to within the tolerance, settle most pairs. */
  private pairProblem(a: PlacedPart, b: PlacedPart): Problem | null {
    return boxesMeet(a.box, b.box, this.job.spacing - this.stock.tolerance) ? this.pairs.problem(a, b) : null;
  }
}
