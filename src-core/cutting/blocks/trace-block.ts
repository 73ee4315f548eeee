// Walks round a block: along each part, and across the gap wherever a shared edge begins.
import { groupBy } from '../../collections';
import type { Path, Vertex } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import { besideEdge, distanceAlong, type Facing, GAP_TOLERANCE, type StraightEdge } from './facing-edges';

/** A piece of a part's outline that it shares with no other, and the shared edge that it runs up to. */
export interface FreeStretch {
  owner: number;
  path: Path;
  endsAt: Facing;
  /** It meets that edge at the edge's `start`, and not at its `end`. */
  atStart: boolean;
}

/** One part's side of a shared edge. */
interface SharedStretch {
  facing: Facing;
  edge: StraightEdge;
  start: number;
  end: number;
}

/** The closed walks, with the material on their left. Each stretch is followed by a step across the gap to the next. */
export function traceBlock(outlineOf: (owner: number) => Path, facings: Facing[]): FreeStretch[][] {
  const across = new Map<SharedStretch, SharedStretch>();
  for (const facing of facings) {
    const { first, second, start, end } = facing;
    const onSecond = (at: number): number => distanceAlong(second, besideEdge(first, at, 0));
    const own = { facing, edge: first, start, end };
    const other = { facing, edge: second, start: onSecond(end), end: onSecond(start) };
    across.set(own, other).set(other, own);
  }
  const following = new Map<SharedStretch, SharedStretch>();
  for (const stretches of groupBy(across.keys(), ({ edge }) => edge.owner).values()) {
    stretches.sort((a, b) => a.edge.span - b.edge.span || a.start - b.start);
    stretches.forEach((stretch, i) => following.set(stretch, stretches[(i + 1) % stretches.length]));
  }

  const walks: FreeStretch[][] = [];
  for (const first of across.keys()) {
    const walk: FreeStretch[] = [];
    for (let left: SharedStretch | undefined = first; left;) {
      const reached = following.get(left);
      if (!reached) break;
      following.delete(left);
      const { facing, edge } = reached;
      const path = pathBetween(outlineOf(edge.owner), left, reached);
      walk.push({ owner: edge.owner, path, endsAt: facing, atStart: edge === facing.first });
      left = across.get(reached);
    }
    if (walk.length > 0) walks.push(walk);
  }
  return walks;
}

function pathBetween({ vertices }: Path, left: SharedStretch, reached: SharedStretch): Path {
  const sameEdge = left.edge.span === reached.edge.span && reached.start > left.start;
  const corners = sameEdge ? 0 : ((reached.edge.span - left.edge.span + vertices.length - 1) % vertices.length) + 1;
  const passed = Array.from({ length: corners }, (_, k) => vertices[(left.edge.span + 1 + k) % vertices.length]);
  return { vertices: [onEdge(left.edge, left.end), ...passed, onEdge(reached.edge, reached.start)], closed: false };
}

/** A point within the tolerance of a corner is that corner, so that no span is a mere rounding error long. */
function onEdge(edge: StraightEdge, at: number): Vertex {
  const { x, y }: Point =
    at < GAP_TOLERANCE ? edge.from : at > edge.length - GAP_TOLERANCE ? edge.to : besideEdge(edge, at, 0);
  return { x, y, bulge: 0 };
}
