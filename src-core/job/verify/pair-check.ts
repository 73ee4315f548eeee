import { GAP_TOLERANCE } from '../../cutting/blocks/facing-edges';
import { cuttingOf } from '../../cutting/settings';
import { boxesMeet } from '../../geometry/box';
import { exactLength, say } from '../../message';
import type { Job } from '../job';
import { type Problem, problem } from './fault';
import { meet } from './indexed-shape';
import type { PlacedPart } from './placed-part';
import { relativePose } from './relative-pose';

const REMEMBERED_PAIRS = 100_000;
/** Relative positions this fraction of the tolerance apart count as the same. */
const POSITION_GRAIN = 1e-3;

/** Checks two parts against each other. Patterns repeat the same pair many times, so those that pass are remembered. */
export class PairCheck {
  private readonly passed = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly tolerance: number,
  ) {}

  /** Parts of one block need only a kerf between them. */
  problem(a: PlacedPart, b: PlacedPart, oneBlock: boolean): Problem | null {
    const { tolerance } = this;
    const { spacing } = a.known.gaps;
    const { kerf } = cuttingOf(this.job);
    const gap = oneBlock ? Math.min(spacing, kerf - GAP_TOLERANCE) : spacing;
    if (!boxesMeet(a.box, b.box, gap - tolerance)) return null;

    const pose = relativePose(a.pose, b.pose);
    const grain = tolerance * POSITION_GRAIN;
    const position = `${Math.round(pose.x / grain)} ${Math.round(pose.y / grain)}`;
    const key = `${a.known.part.id} ${b.known.part.id} ${position} ${pose.rotation} ${pose.mirrored} ${oneBlock}`;
    if (this.passed.has(key)) return null;

    const { clash, nested } = meet(a.known.shape, b.known.shape, pose, { gap, tolerance });
    if (!clash && (this.job.partsInHoles || !nested)) {
      if (this.passed.size >= REMEMBERED_PAIRS) this.passed.clear();
      this.passed.add(key);
      return null;
    }
    const both = `${a.known.label} and ${b.known.label}`;
    if (!clash) return problem('in-hole', `${both} lie one in the other, but parts in holes are off.`);
    if (clash.overlap) return problem('overlap', `${both} overlap.`);
    const wanted = gap < spacing ? say`kerf is ${exactLength(kerf)}` : say`spacing is ${exactLength(spacing)}`;
    return problem('spacing', say`${both} are ${exactLength(clash.distance)} apart; the ${wanted}.`);
  }
}
