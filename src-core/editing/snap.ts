// Onto and off a shared edge. Between one kerf and the spacing no gap is legal, so a part has to jump that stretch.
import { blockMember, shortestSharedEdge } from '../cutting/blocks/blocks';
import { distanceAlong, type Facing, facing, GAP_TOLERANCE, type StraightEdge } from '../cutting/blocks/facing-edges';
import { cuttingOf, usesCommonLines } from '../cutting/settings';
import { boxSearch } from '../geometry/box-search';
import type { Point } from '../geometry/point';
import type { Placement } from '../job/layout';
import type { SheetJudge } from './sheet-judge';

/** Holds a group's move to one value along a direction of length 1. */
interface Constraint {
  way: Point;
  travel: number;
}

/** The nearest edges that are tried, alone and in pairs. */
const MOST_EDGES = 6;
/** The sine of the least angle at which two edges make a corner. */
const LEAST_CORNER = 0.1;
/** Multiples of the jump that are tried when leaving an edge. One that lies aslant to the move needs more than 1. */
const LEAVING_JUMPS = [1, 1.5, 2, 3];

/** The nearest legal pose at which the group shares an edge, if an edge is within `reach` of that. */
export function snapToSharedEdge(judge: SheetJudge, pose: Placement, reach: number): Placement | null {
  return firstThatFits(judge, pose, snapMoves(judge, pose, reach));
}

/** For a group that can slide no further this way: onto the edge ahead of it, or off the one behind it. */
export function jumpGap(judge: SheetJudge, pose: Placement, by: Point): Placement | null {
  const way = scaled(by, 1 / Math.hypot(by.x, by.y));
  const jump = judge.spacing - cuttingOf(judge.rules.job).kerf;
  const sharing = jump > 0 && facingsNear(judge, pose, GAP_TOLERANCE).length > 0;
  const off = sharing ? LEAVING_JUMPS.map((times) => scaled(way, times * jump)) : [];
  return jumpOntoEdge(judge, pose, way) ?? firstThatFits(judge, pose, off);
}

/** `way` is of length 1. */
export function jumpOntoEdge(judge: SheetJudge, pose: Placement, way: Point): Placement | null {
  const moves = facingsNear(judge, pose, judge.spacing)
    .map((pair) => acrossEdge(judge, pair))
    .filter((edge) => edge.travel < -GAP_TOLERANCE && dot(edge.way, way) < -LEAST_CORNER)
    .map((edge) => scaled(way, edge.travel / dot(edge.way, way)));
  return firstThatFits(judge, pose, moves);
}

/** Into a corner of two edges first, then level with an edge's end, and last straight onto the edge. */
function snapMoves(judge: SheetJudge, pose: Placement, reach: number): Point[] {
  const pairs = facingsNear(judge, pose, reach);
  const edges = pairs.map((pair) => acrossEdge(judge, pair));
  const corners = edges.flatMap((a, i) => edges.slice(i + 1).flatMap((b) => meetBoth(a, b) ?? []));
  const levelled = pairs.flatMap((pair, i) =>
    levelEnds(pair)
      .filter(({ travel }) => Math.abs(travel) <= reach)
      .flatMap((level) => meetBoth(edges[i], level) ?? []),
  );
  const straight = edges.map(({ way, travel }) => scaled(way, travel));
  return [corners, levelled, straight].flatMap((moves) => moves.sort((a, b) => dot(a, a) - dot(b, b)));
}

/** A neighbour's edge and the group's, whose gap is within `reach` of a kerf. The nearest come first. */
function facingsNear(judge: SheetJudge, pose: Placement, reach: number): Facing[] {
  const { rules, group } = judge;
  if (!usesCommonLines(rules.job)) return [];
  const { kerf } = cuttingOf(rules.job);
  const edgesOf = (placement: Placement): StraightEdge[] =>
    blockMember(rules.job, rules.part(placement.part), placement, 0)?.edges ?? [];
  const theirs = judge.near(group.boxAt(pose), 2 * kerf + reach).flatMap(({ placement }) => edgesOf(placement));
  const search = boxSearch(theirs);
  const miss = ({ gap }: Facing): number => Math.abs(gap - kerf);
  return group
    .membersAt(pose)
    .flatMap(edgesOf)
    .flatMap((own) =>
      search(own.box, 2 * kerf + reach).flatMap((i) => facing(theirs[i], own, shortestSharedEdge(kerf)) ?? []),
    )
    .filter((pair) => miss(pair) <= reach)
    .sort((a, b) => miss(a) - miss(b))
    .slice(0, MOST_EDGES);
}

function acrossEdge({ rules }: SheetJudge, { first: { along }, gap }: Facing): Constraint {
  return { way: { x: along.y, y: -along.x }, travel: cuttingOf(rules.job).kerf - gap };
}

function levelEnds({ first, second }: Facing): Constraint[] {
  const travels = [-distanceAlong(first, second.to), first.length - distanceAlong(first, second.from)];
  return travels.map((travel) => ({ way: first.along, travel }));
}

function meetBoth(a: Constraint, b: Constraint): Point | null {
  const sine = a.way.x * b.way.y - a.way.y * b.way.x;
  if (Math.abs(sine) < LEAST_CORNER) return null;
  return { x: (a.travel * b.way.y - b.travel * a.way.y) / sine, y: (b.travel * a.way.x - a.travel * b.way.x) / sine };
}

function firstThatFits(judge: SheetJudge, pose: Placement, moves: Point[]): Placement | null {
  return moves.map(({ x, y }) => ({ ...pose, x: pose.x + x, y: pose.y + y })).find((each) => judge.fits(each)) ?? null;
}

function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

function scaled({ x, y }: Point, factor: number): Point {
  return { x: x * factor, y: y * factor };
}
