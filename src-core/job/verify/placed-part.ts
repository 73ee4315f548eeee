import type { Box } from '../../geometry/box';
import { normaliseDegrees, type Pose } from '../../geometry/pose';
import { type Gaps, gapsFor, type Job } from '../job';
import { materialKey } from '../stock';
import type { Part, RotationRule } from '../part';
import { boxFinder } from '../placed-box';
import { type Problem, problem } from './fault';
import { IndexedShape } from './indexed-shape';

/** What the verifier works out once for each part. */
export interface KnownPart {
  part: Part;
  label: string;
  material: string;
  gaps: Gaps;
  shape: IndexedShape;
  boxAt: (pose: Pose) => Box;
}

export interface PlacedPart {
  known: KnownPart;
  pose: Pose;
  box: Box;
}

const ANGLE_TOLERANCE = 5e-7;

export function knowPart(job: Job, part: Part): KnownPart {
  return {
    part,
    label: `"${part.name || `part ${part.id}`}"`,
    material: materialKey(part),
    gaps: gapsFor(job, part),
    shape: new IndexedShape(part.geometry),
    boxAt: boxFinder(part.geometry.outline),
  };
}

export function poseProblems({ known: { part, label }, pose }: PlacedPart): Problem[] {
  const problems: Problem[] = [];
  if (!angleAllowed(part.rotation, pose.rotation)) {
    const degrees = Number(normaliseDegrees(pose.rotation).toFixed(3));
    problems.push(problem('angle', `${label} is turned by ${degrees}°, which its rotation rule forbids.`));
  }
  if (pose.mirrored && !part.mirror) problems.push(problem('mirror', `${label} may not be flipped.`));
  return problems;
}

export function angleAllowed(rule: RotationRule, degrees: number): boolean {
  if (rule.kind === 'free') return true;
  const equals = (angle: number): boolean => Math.abs(normaliseDegrees(degrees - angle + 180) - 180) < ANGLE_TOLERANCE;
  if (rule.kind === 'list') return rule.angles.some(equals);
  return equals(0) || equals(Math.round(normaliseDegrees(degrees) / rule.degrees) * rule.degrees);
}
