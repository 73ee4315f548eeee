// A closed path, indexed as a tree of runs. The index turns with the path, so one serves every pose.
import { boxHeight, boxWidth } from './box';
import { forEachSpan, type Path, pathBox } from './path';
import { distance, distanceToSegment, type Point } from './point';
import { createSpan, distanceToSpan, pointAt, type Span } from './span';

/** Consecutive spans, all within `slack` of the chord from `from` to `to`. A run with no halves is one span. */
export interface Run extends Span {
  slack: number;
  bulge: number;
  halves: [Run, Run] | null;
}

export interface Contour {
  root: Run;
  /** A point well inside. */
  core: Point;
}

export function indexContour(path: Path): Contour {
  const spans: Run[] = [];
  forEachSpan(path, (from, to) => {
    const { bulge } = from;
    const { arc } = createSpan(from, to, bulge);
    spans.push({ from, to, arc, slack: (Math.abs(bulge) * distance(from, to)) / 2, bulge, halves: null });
  });
  const root = joinRuns(spans, 0, spans.length);
  const box = pathBox(path);
  return { root, core: findCore(root, spans, Math.min(boxWidth(box), boxHeight(box)) / 2) };
}

function joinRuns(spans: Run[], start: number, end: number): Run {
  if (end - start <= 1) return spans[start];
  const middle = (start + end) >> 1;
  const first = joinRuns(spans, start, middle);
  const second = joinRuns(spans, middle, end);
  const slack = distanceToSegment(first.to, first.from, second.to) + Math.max(first.slack, second.slack);
  return { from: first.from, to: second.to, arc: null, slack, bulge: 0, halves: [first, second] };
}

/** Steps off the middle of a few spans, by ever less, until a step lands in open material. */
function findCore(root: Run, spans: Run[], longestStep: number): Point {
  const stride = Math.ceil(spans.length / 8);
  for (let step = longestStep; step > longestStep * 1e-9; step /= 2) {
    for (let i = 0; i < spans.length; i += stride) {
      const { from, to } = spans[i];
      const middle = pointAt(spans[i], 0.5);
      for (const scale of [step / distance(from, to), -step / distance(from, to)]) {
        const point = { x: middle.x + (from.y - to.y) * scale, y: middle.y + (to.x - from.x) * scale };
        if (Number.isFinite(scale) && liesDeep(root, point, 'inside', step / 2)) return point;
      }
    }
  }
  return root.from;
}

export type Side = 'inside' | 'outside';

/** Whether the point lies on this side of the contour, and further than `depth` from it. */
export function liesDeep(root: Run, point: Point, side: Side, depth: number): boolean {
  const inside = Math.abs(sweptAngle(root, point)) > Math.PI;
  return inside === (side === 'inside') && !comesWithin(root, point, depth);
}

function comesWithin(run: Run, point: Point, reach: number): boolean {
  if (distanceToSegment(point, run.from, run.to) > run.slack + reach) return false;
  if (!run.halves) return distanceToSpan(point, run) <= reach;
  return comesWithin(run.halves[0], point, reach) || comesWithin(run.halves[1], point, reach);
}

/** The angle that a run sweeps as seen from a point. From beyond its slack, it sweeps the same as its chord. */
function sweptAngle(run: Run, point: Point): number {
  const { from, to, arc, halves } = run;
  // The factor keeps a point that is on the chord but for rounding from counting as beyond it.
  if (halves && distanceToSegment(point, from, to) <= run.slack * 1.001)
    return sweptAngle(halves[0], point) + sweptAngle(halves[1], point);
  const ax = from.x - point.x;
  const ay = from.y - point.y;
  const bx = to.x - point.x;
  const by = to.y - point.y;
  const angle = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  // From inside its circle an arc is always seen to turn its own way.
  const wraps = arc && angle * arc.sweep < 0 && distance(point, arc.centre) < arc.radius;
  return wraps ? angle + 2 * Math.PI * Math.sign(arc.sweep) : angle;
}
