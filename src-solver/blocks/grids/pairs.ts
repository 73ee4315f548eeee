// Ways to join a part to a copy that is turned by half a turn, so that every straight edge has an opposite.
import { blockMember, shortestSharedEdge } from '../../../src-core/cutting/blocks/blocks';
import {
  besideEdge,
  distanceOut,
  GAP_TOLERANCE,
  type StraightEdge,
} from '../../../src-core/cutting/blocks/facing-edges';
import { spansOf } from '../../../src-core/cutting/contours';
import { cuttingOf } from '../../../src-core/cutting/settings';
import { SpanIndex } from '../../../src-core/cutting/span-index';
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { pathArea } from '../../../src-core/geometry/path';
import type { Point } from '../../../src-core/geometry/point';
import { normaliseDegrees, posePath } from '../../../src-core/geometry/pose';
import type { Placement } from '../../../src-core/job/layout';
import { PARALLEL } from '../free-travel';
import type { Rating } from '../rating';
import { TUNING } from '../tuning';

/** `own` must lie at the origin. The pairs with the smallest boxes come first. */
export function pairsOf(rating: Rating, own: Placement): Placement[][] {
  const { job } = rating;
  const { kerf } = cuttingOf(job);
  const member = blockMember(job, rating.partOf(own), own, 0);
  if (!member) return [];
  const { outline, box } = member;
  const edges = member.edges.toSorted((a, b) => b.length - a.length).slice(0, TUNING.tiles.pairEdges);
  // The copy at `at` has each point p of the part at `at - p`. Its box is the part's own at this position.
  const coinciding = { x: box.minX + box.maxX, y: box.minY + box.maxY };
  const boxArea = ({ x, y }: Point): number =>
    (boxWidth(box) + Math.abs(x - coinciding.x)) * (boxHeight(box) + Math.abs(y - coinciding.y));
  const positions = new Map(
    copyPositions(edges, coinciding, kerf).map((at) => [`${at.x.toFixed(4)} ${at.y.toFixed(4)}`, at]),
  );
  const roomy = [...positions.values()].filter((at) => boxArea(at) >= 2 * pathArea(outline));

  const index = new SpanIndex([outline]);
  const pairs: Placement[][] = [];
  for (const at of roomy.sort((a, b) => boxArea(a) - boxArea(b))) {
    const copy = posePath(outline, { ...at, rotation: 180, mirrored: false });
    if (!spansOf(copy).every((span) => index.isClear(span, kerf - GAP_TOLERANCE / 10))) continue;
    pairs.push([own, { ...own, ...at, rotation: normaliseDegrees(own.rotation + 180) }]);
    if (pairs.length === TUNING.tiles.pairsCompared) break;
  }
  return pairs;
}

/** The copy slides along a joint until the joint's ends line up, the boxes line up, or a second joint closes. */
function copyPositions(edges: StraightEdge[], coinciding: Point, kerf: number): Point[] {
  const tracks = edges.flatMap((first) =>
    edges
      .filter(({ along }) => Math.hypot(along.x - first.along.x, along.y - first.along.y) < PARALLEL)
      .map((second) => {
        // At `from`, the copy of `second` ends across the gap from the start of `first`.
        const start = besideEdge(first, 0, kerf);
        const from = { x: start.x + second.from.x, y: start.y + second.from.y };
        return { ...first, from, length: first.length + second.length, level: [first.length, second.length] };
      }),
  );
  const shortest = shortestSharedEdge(kerf);
  return tracks.flatMap((track) => {
    const { from, along, length, level } = track;
    const boxesLevel = [(coinciding.x - from.x) / along.x, (coinciding.y - from.y) / along.y];
    const secondJoints = tracks.map(
      (other) => -distanceOut(other, from) / (along.x * other.along.y - along.y * other.along.x),
    );
    return [...level, ...boxesLevel, ...secondJoints]
      .filter((at) => at >= shortest && at <= length - shortest)
      .map((at) => besideEdge(track, at, 0));
  });
}
