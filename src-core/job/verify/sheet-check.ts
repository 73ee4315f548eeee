import { clampZonesOf } from '../../cutting/clamp-zones';
import { usesCommonLines } from '../../cutting/settings';
import { boxSearch } from '../../geometry/box-search';
import type { Job } from '../job';
import type { Placement } from '../layout';
import type { Stock } from '../stock';
import { type Problem, problem, type SheetFault } from './fault';
import { PairCheck } from './pair-check';
import { type KnownPart, type PlacedPart, poseProblems } from './placed-part';
import { SheetBlocks } from './sheet-blocks';
import { StockCheck } from './stock-check';

/** A heap of parts has a fault for every pair, which would take minutes to list. */
const MOST_FAULTS = 1000;

const MALFORMED = problem('malformed', 'A placed part is not in the job, or has no valid position.');

/** Checks sheets that are cut from one stock. */
export class SheetCheck {
  private readonly stock: StockCheck;
  private readonly pairs: PairCheck;
  private hasBlocks?: boolean;

  constructor(
    private readonly job: Job,
    stock: Stock,
    private readonly parts: ReadonlyMap<number, KnownPart>,
  ) {
    this.stock = new StockCheck(stock, clampZonesOf(job, stock.form));
    this.pairs = new PairCheck(job, this.stock.tolerance);
  }

  sheetFaults(placements: readonly Placement[]): SheetFault[] {
    if (placements.length === 0) return [{ ...problem('empty', 'The sheet holds no parts.'), placements: [] }];
    const placed = placements.flatMap((placement) => this.place(placement) ?? []);
    if (placed.length < placements.length)
      return [{ ...MALFORMED, placements: placements.flatMap((placement, i) => (this.place(placement) ? [] : i)) }];

    const search = boxSearch(placed);
    const blocks = this.blocksAmong(placed);
    const overLimit = new Set(blocks?.refusedJoints().map(String));
    const faults: SheetFault[] = [];
    for (let i = 0; i < placed.length && faults.length < MOST_FAULTS; i++) {
      for (const found of this.ownProblems(placed[i], placed[0])) faults.push({ ...found, placements: [i] });
      for (const j of search(placed[i].box, placed[i].known.gaps.spacing)) {
        const oneBlock = blocks !== null && blocks.numbers[i] === blocks.numbers[j];
        const found = j > i && this.pairs.problem(placed[i], placed[j], oneBlock);
        if (!found) continue;
        const tooLarge = found.kind === 'spacing' && overLimit.has(String([i, j]));
        faults.push({ ...(tooLarge ? blockTooLarge(placed[i], placed[j]) : found), placements: [i, j] });
      }
    }
    return faults;
  }

  /** The faults of one more part among these, found lazily so that a caller may stop at the first. */
  newcomerFaults(placements: readonly (Placement | null)[]): (placement: Placement) => Generator<SheetFault> {
    const others = placements.map((other) => other && this.place(other));
    const blocks = this.blocksAmong(others);
    return (placement) => this.faultsAmong(others, blocks, this.place(placement));
  }

  private *faultsAmong(
    others: (PlacedPart | null)[],
    blocks: SheetBlocks | null,
    placed: PlacedPart | null,
  ): Generator<SheetFault> {
    if (!placed) return yield { ...MALFORMED, placements: [] };
    const first = others.find((other) => other !== null) ?? placed;
    for (const found of this.ownProblems(placed, first)) yield { ...found, placements: [] };
    const joined = blocks?.joinedTo(placed);
    for (let i = 0; i < others.length; i++) {
      const other = others[i];
      const found = other && this.pairs.problem(placed, other, joined?.(i) ?? false);
      if (found) yield { ...found, placements: [i] };
    }
  }

  private blocksAmong(placed: readonly (PlacedPart | null)[]): SheetBlocks | null {
    this.hasBlocks ??= usesCommonLines(this.job);
    return this.hasBlocks ? new SheetBlocks(this.job, placed) : null;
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
      problems.push(problem('material', `${both} differ in material or thickness, but share a sheet.`));
    }
    return problems;
  }
}

function blockTooLarge(a: PlacedPart, b: PlacedPart): Problem {
  return problem('spacing', `${a.known.label} and ${b.known.label} share an edge, but their block is over the limit.`);
}
