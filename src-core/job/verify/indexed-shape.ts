import type { Box } from '../../geometry/box';
import { type Path, pathBox } from '../../geometry/path';
import { type Pose, poseMapper } from '../../geometry/pose';
import type { Shape } from '../../geometry/shape';
import { type Contour, indexContour, liesDeep } from '../../geometry/contour';
import { type Clash, type Clearance, contourClash } from './contour-clash';
import { invertPose } from './relative-pose';

/** A shape made ready for checking. Each contour is indexed on first use, and most holes never are. */
export class IndexedShape {
  private readonly contours = new Map<Path, Contour>();
  private holeBoxes?: Box[];

  constructor(private readonly shape: Shape) {}

  get outline(): Contour {
    return this.contour(this.shape.outline);
  }

  /** The index of the hole that holds the middle of `guest` at this pose, or -1. */
  holeAround(guest: IndexedShape, pose: Pose): number {
    const point = poseMapper(pose)(guest.outline.core);
    this.holeBoxes ??= this.shape.holes.map(pathBox);
    return this.holeBoxes.findIndex(
      ({ minX, minY, maxX, maxY }, i) =>
        point.x > minX &&
        point.x < maxX &&
        point.y > minY &&
        point.y < maxY &&
        liesDeep(this.hole(i).root, point, 'inside', 0),
    );
  }

  hole(index: number): Contour {
    return this.contour(this.shape.holes[index]);
  }

  private contour(path: Path): Contour {
    let contour = this.contours.get(path);
    if (!contour) this.contours.set(path, (contour = indexContour(path)));
    return contour;
  }
}

interface Meeting {
  clash: Clash | null;
  /** One lies in a hole of the other. */
  nested: boolean;
}

/** How `other`, at this pose in the coordinates of `shape`, meets it. */
export function meet(shape: IndexedShape, other: IndexedShape, pose: Pose, rule: Clearance): Meeting {
  const clash = contourClash(shape.outline, other.outline, pose, 'outside', rule);
  if (!clash?.overlap) return { clash, nested: false };
  return inHole(shape, other, pose, rule) ?? inHole(other, shape, invertPose(pose), rule) ?? { clash, nested: false };
}

function inHole(host: IndexedShape, guest: IndexedShape, pose: Pose, rule: Clearance): Meeting | null {
  const hole = host.holeAround(guest, pose);
  if (hole < 0) return null;
  const clash = contourClash(host.hole(hole), guest.outline, pose, 'inside', rule);
  return clash?.overlap ? null : { clash, nested: true };
}
