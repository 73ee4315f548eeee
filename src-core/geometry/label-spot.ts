import { boxAround, boxAt, boxesMeet, boxHeight, boxWidth } from './box';
import { flattenPath, pathBox } from './path';
import { distanceToSegment, type Point } from './point';
import { ringContains } from './ring';
import type { Shape } from './shape';

export interface LabelSpot extends Point {
  /** A circle of this radius about the spot lies on material. */
  radius: number;
}

const MOST_PROBES = 600;

/** About the centre of the largest circle on the material, found by quartering the most promising square. */
export function labelSpot(shape: Shape): LabelSpot {
  const box = pathBox(shape.outline);
  const size = Math.max(boxWidth(box), boxHeight(box));
  const rings = [shape.outline, ...shape.holes].map((path) => flattenPath(path, size / 1000));
  const boxes = rings.map(boxAround);
  const probe = (x: number, y: number, half: number): LabelSpot & { half: number; hope: number } => {
    const point = { x, y };
    let [nearest, inside] = [Infinity, false];
    const at = boxAt(point);
    for (let r = 0; r < rings.length; r++) {
      if (r > 0 && !boxesMeet(boxes[r], at, nearest)) continue;
      const ring = rings[r];
      if (ringContains(ring, point)) inside = !inside;
      for (let i = 0, j = ring.length - 1; i < ring.length; j = i++)
        nearest = Math.min(nearest, distanceToSegment(point, ring[j], ring[i]));
    }
    const radius = inside ? nearest : -nearest;
    return { x, y, radius, half, hope: radius + half * Math.SQRT2 };
  };

  let best = probe((box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2, size / 2);
  const squares = [best];
  for (let probes = 0; probes < MOST_PROBES; probes += 4) {
    const square = squares.sort((a, b) => a.hope - b.hope).pop();
    if (!square || square.hope < best.radius * 1.05) break;
    const half = square.half / 2;
    for (const dx of [-half, half])
      for (const dy of [-half, half]) squares.push(probe(square.x + dx, square.y + dy, half));
    for (const quarter of squares.slice(-4)) if (quarter.radius > best.radius * 1.01) best = quarter;
  }
  return { x: best.x, y: best.y, radius: Math.max(0, best.radius) };
}
