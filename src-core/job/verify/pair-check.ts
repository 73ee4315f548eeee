import type { Job } from '../job';
import { meet } from './body';
import { millimetres, type Problem } from './fault';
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

  problem(a: PlacedPart, b: PlacedPart): Problem | null {
    const pose = relativePose(a.pose, b.pose);
    const grain = this.tolerance * POSITION_GRAIN;
    const position = `${Math.round(pose.x / grain)} ${Math.round(pose.y / grain)}`;
    const key = `${a.known.part.id} ${b.known.part.id} ${position} ${pose.rotation} ${pose.mirrored}`;
    if (this.passed.has(key)) return null;

    const { spacing, partsInHoles } = this.job;
    const { clash, nested } = meet(a.known.body, b.known.body, pose, { gap: spacing, tolerance: this.tolerance });
    if (!clash && (partsInHoles || !nested)) {
      if (this.passed.size >= REMEMBERED_PAIRS) this.passed.clear();
      this.passed.add(key);
      return null;
    }
    const both = `${a.known.label} and ${b.known.label}`;
    if (!clash) return { kind: 'in-hole', message: `${both} lie one in the other, but parts in holes are off.` };
    if (clash.overlap) return { kind: 'overlap', message: `${both} overlap.` };
    const message = `${both} are ${millimetres(clash.distance)} apart; the spacing is ${millimetres(spacing)}.`;
    return { kind: 'spacing', message };
  }
}
