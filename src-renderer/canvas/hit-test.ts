import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { flattenPath } from '../../src-core/geometry/path';
import { distanceToSegment, type Point } from '../../src-core/geometry/point';
import { posePath } from '../../src-core/geometry/pose';
import { ringContains } from '../../src-core/geometry/ring';
import type { ScenePart, SheetScene } from '../../src-core/job/sheet-scene';

/**
 * The part under a point, or failing that within `reach` of it. A hole counts as its part, so that a washer can be
 * picked by its middle, and the smaller part wins, so that one in a hole can be picked too.
 */
export function partAt(scene: SheetScene, point: Point, reach: number): ScenePart | null {
  const { x, y } = point;
  const area = ({ box }: ScenePart): number => boxWidth(box) * boxHeight(box);
  const near = scene.parts
    .filter(({ box }) => x > box.minX - reach && x < box.maxX + reach && y > box.minY - reach && y < box.maxY + reach)
    .sort((a, b) => area(a) - area(b))
    .map((part) => ({
      part,
      ring: flattenPath(posePath(part.graphic.geometry.outline, part.placement), reach / 4),
    }));
  const hit =
    near.find(({ ring }) => ringContains(ring, point)) ??
    near.find(({ ring }) =>
      ring.some((from, i) => distanceToSegment(point, from, ring[(i + 1) % ring.length]) < reach),
    );
  return hit?.part ?? null;
}
