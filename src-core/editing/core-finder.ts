import { type LabelSpot, labelSpot } from '../geometry/label-spot';
import { type Path, pathArea } from '../geometry/path';
import { type Pose, poseMapper } from '../geometry/pose';
import type { Part } from '../job/part';

/** Gives a large circle of a placed part that no other part can enter. It spans holes too small for any of them. */
export function coreFinder(parts: Part[]): (part: Part, pose: Pose) => LabelSpot {
  const area = (path: Path): number => Math.abs(pathArea(path));
  const smallest = parts.reduce((least, { geometry }) => Math.min(least, area(geometry.outline)), Infinity);
  const cores = new Map<Part, LabelSpot>();
  return (part, pose) => {
    let core = cores.get(part);
    if (!core) {
      const { outline, holes } = part.geometry;
      cores.set(part, (core = labelSpot({ outline, holes: holes.filter((hole) => area(hole) > 0.99 * smallest) })));
    }
    const { x, y } = poseMapper(pose)(core);
    return { x, y, radius: core.radius };
  };
}
