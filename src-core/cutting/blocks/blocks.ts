// Parts joined by shared edges are a block. A layout stores none of this: it follows from where the parts lie.
import { groupBy } from '../../collections';
import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../geometry/box';
import { type Path, pathBox } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import type { Pose } from '../../geometry/pose';
import type { Job } from '../../job/job';
import type { Placement } from '../../job/layout';
import type { Part } from '../../job/part';
import { poseContour } from '../contours';
import { cuttingOf, type CuttingSettings, sharesEdges } from '../settings';
import {
  besideEdge,
  type Facing,
  GAP_TOLERANCE,
  kerfFacings,
  type StraightEdge,
  straightEdges,
  wholeEdgeOutline,
} from './facing-edges';

/** In millimetres. A shorter edge saves less than its extra pierce costs. */
const SHORTEST_SHARED_EDGE = 10;
/** The cuts at the ends of an edge that is shorter than this many kerfs leave nothing of it to hold a part. */
export const SHORTEST_HOLD_IN_KERFS = 3;

/** A placed part that may share edges. */
export interface BlockMember {
  outline: Path;
  box: Box;
  /** Those long enough to join it to another part. */
  edges: StraightEdge[];
}

/** The middle of the gap between two parts, for as far as their edges face each other. */
export interface SharedEdge {
  from: Point;
  to: Point;
  /** Indices into the sheet's placements. */
  placements: [number, number];
}

export function shortestSharedEdge(kerf: number): number {
  return Math.max(SHORTEST_SHARED_EDGE, SHORTEST_HOLD_IN_KERFS * kerf);
}

/** Null for a part that may share no edge. Its edges have `index` as their owner. */
export function blockMember(job: Job, part: Part, pose: Pose, index: number): BlockMember | null {
  if (!sharesEdges(job, part)) return null;
  const outline = poseContour(wholeEdgeOutline(part.geometry.outline), pose);
  const edges = straightEdges(outline, index, shortestSharedEdge(cuttingOf(job).kerf));
  return edges.length > 0 ? { outline, box: pathBox(outline), edges } : null;
}

export function blockMembers(job: Job, placements: readonly Placement[]): (BlockMember | null)[] {
  const parts = new Map(job.parts.filter((part) => sharesEdges(job, part)).map((part) => [part.id, part]));
  return placements.map((placement, i) => {
    const part = parts.get(placement.part);
    return part ? blockMember(job, part, placement, i) : null;
  });
}

/** The pairs of edges that can join two members. */
export function jointsAmong(members: readonly (BlockMember | null)[], kerf: number): Facing[] {
  const edges = members.flatMap((member) => member?.edges ?? []);
  return kerfFacings(edges, kerf, shortestSharedEdge(kerf));
}

export function withinBlockLimits(settings: CuttingSettings, parts: number, box: Box): boolean {
  const longest = (settings.longestBlockSide ?? Infinity) + GAP_TOLERANCE;
  return parts <= (settings.mostBlockParts ?? Infinity) && Math.max(boxWidth(box), boxHeight(box)) <= longest;
}

/** For each member, a number that only its own block has. The longest joints are made first, as the limits allow. */
export function blockNumbers(
  members: readonly ({ box: Box } | null)[],
  joints: readonly Facing[],
  settings: CuttingSettings,
): number[] {
  const parents = members.map((_, i) => i);
  const sizes = members.map(() => 1);
  const boxes = members.map((member) => member?.box);
  const rootOf = (i: number): number => {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  };
  const rounded = ({ start, end }: Facing): number => Math.round((end - start) / GAP_TOLERANCE);
  for (const { first, second } of joints.toSorted((a, b) => rounded(b) - rounded(a))) {
    const [a, b] = [rootOf(first.owner), rootOf(second.owner)];
    if (a === b) continue;
    const box = mergeBoxes([boxes[a] ?? first.box, boxes[b] ?? second.box]);
    if (!withinBlockLimits(settings, sizes[a] + sizes[b], box)) continue;
    parents[b] = a;
    sizes[a] += sizes[b];
    boxes[a] = box;
  }
  return parents.map((_, i) => rootOf(i));
}

/** The blocks of two or more parts, each with the joints that hold it together. */
export function findBlocks(
  members: readonly (BlockMember | null)[],
  settings: CuttingSettings,
): { placements: number[]; joints: Facing[] }[] {
  const joints = jointsAmong(members, settings.kerf);
  if (joints.length === 0) return [];
  const numbers = blockNumbers(members, joints, settings);
  const made = joints.filter(({ first, second }) => numbers[first.owner] === numbers[second.owner]);
  const placements = groupBy(members.keys(), (i) => numbers[i]);
  return [...groupBy(made, ({ first }) => numbers[first.owner])].map(([number, own]) => ({
    placements: placements.get(number) ?? [],
    joints: own,
  }));
}

export function sharedEdge({ first, second, start, end, gap }: Facing): SharedEdge {
  return {
    from: besideEdge(first, start, gap / 2),
    to: besideEdge(first, end, gap / 2),
    placements: [first.owner, second.owner],
  };
}
