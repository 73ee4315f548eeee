// A sheet's parts and surroundings as polygons, turned so that the direction of a pass is +x.
import { blockMember } from '../../../src-core/cutting/blocks/blocks';
import type { StraightEdge } from '../../../src-core/cutting/blocks/facing-edges';
import { clampZonesOf } from '../../../src-core/cutting/clamp-zones';
import { type Box, boxAround, boxCorners, boxHolds, growBox } from '../../../src-core/geometry/box';
import { type Pose, poseMapper } from '../../../src-core/geometry/pose';
import type { Ring } from '../../../src-core/geometry/ring';
import type { Shape } from '../../../src-core/geometry/shape';
import type { Job } from '../../../src-core/job/job';
import type { Part } from '../../../src-core/job/part';
import type { StockForm } from '../../../src-core/job/stock';
import { encloseCurves } from '../../geometry/enclose';
import { TUNING } from '../tuning';

/** With the material on its left. */
export interface Boundary {
  ring: Ring;
  box: Box;
}

export interface Body extends Boundary {
  holes: () => Boundary[];
  /** Those that it may share. */
  edges: StraightEdge[];
}

const enclosures = new WeakMap<Shape, Ring[]>();

/** The outline first. */
function ringsOf(shape: Shape): Ring[] {
  let rings = enclosures.get(shape);
  if (rings) return rings;
  const { curveTolerance } = TUNING.closing;
  const holes = shape.holes.map((hole) => encloseCurves(hole, 'hole', curveTolerance));
  enclosures.set(shape, (rings = [encloseCurves(shape.outline, 'outline', curveTolerance), ...holes]));
  return rings;
}

export function posedBoundary(ring: Ring, pose: Pose): Boundary {
  const posed = ring.map(poseMapper(pose));
  return { ring: pose.mirrored ? posed.reverse() : posed, box: boxAround(posed) };
}

export function bodyOf(job: Job, part: Part, pose: Pose, index: number): Body {
  const rings = ringsOf(part.geometry);
  let holes: Boundary[] | undefined;
  return {
    ...posedBoundary(rings[0], pose),
    holes: () => (holes ??= rings.slice(1).map((hole) => posedBoundary(hole, pose))),
    edges: blockMember(job, part, pose, index)?.edges ?? [],
  };
}

/** The boundaries of `host` that `other` could run into. */
export function boundariesFacing(host: Body, other: Body): Boundary[] {
  const loose = 2 * TUNING.closing.curveTolerance;
  const holds = ({ box }: Boundary): boolean => boxHolds(growBox(box, loose), other.box);
  return holds(host) ? [host, ...host.holes().filter(holds)] : [host];
}

/** What parts keep the margin from: the edge of `room`, a remnant's outline and defects, and the clamp zones. */
export function surroundings(job: Job, form: StockForm, room: Box): Ring[] {
  const { curveTolerance } = TUNING.closing;
  const remnant =
    form.kind === 'remnant'
      ? [
          encloseCurves(form.shape.outline, 'hole', curveTolerance),
          ...form.shape.holes.map((defect) => encloseCurves(defect, 'outline', curveTolerance)),
        ]
      : [];
  return [boxCorners(room).reverse(), ...remnant, ...clampZonesOf(job, form).map(boxCorners)];
}
