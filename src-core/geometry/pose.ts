import type { Path } from './path';
import type { Point } from './point';

/** Maps part to sheet coordinates: mirror (x to -x), rotate counter-clockwise about the origin, then move. */
export interface Pose {
  x: number;
  y: number;
  /** Degrees. */
  rotation: number;
  mirrored: boolean;
}

/** Into [0, 360). */
export function normaliseDegrees(degrees: number): number {
  const wrapped = degrees % 360;
  return wrapped < 0 ? (wrapped + 360) % 360 : wrapped + 0;
}

/** Cosine and sine, exact at right angles so that square parts stay square. */
export function cosSin(degrees: number): [number, number] {
  const angle = normaliseDegrees(degrees);
  if (angle % 90 === 0) return [[1, 0, -1, 0][angle / 90], [0, 1, 0, -1][angle / 90]];
  return [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
}

export function poseMapper(pose: Pose): (point: Point) => Point {
  const [cos, sin] = cosSin(pose.rotation);
  const flip = pose.mirrored ? -1 : 1;
  return ({ x, y }) => ({ x: pose.x + cos * flip * x - sin * y, y: pose.y + sin * flip * x + cos * y });
}

export function posePath<P extends Path>(path: P, pose: Pose): P {
  const map = poseMapper(pose);
  const vertices = path.vertices.map((vertex) => {
    const { x, y } = map(vertex);
    return { x, y, bulge: pose.mirrored ? -vertex.bulge || 0 : vertex.bulge };
  });
  return { ...path, vertices };
}
