// The paths that cut one block: its outline, the scrap that it encloses, and a line down each shared gap.
import { addTo, clusters, highest } from '../../collections';
import { type Path, pathArea } from '../../geometry/path';
import { distanceToSegment, type Point } from '../../geometry/point';
import { withoutRepeatedPoints } from '../contours';
import { type BlockMember, type SharedEdge, sharedEdge } from './blocks';
import { type Facing, GAP_TOLERANCE, joinStraightSpans, kerfFacings, straightEdges } from './facing-edges';
import { junctionExtensions } from './junction';
import { type FreeStretch, traceBlock } from './trace-block';

/** In millimetres. Inside a block every gap of one kerf is cut once, however short it is. */
const SHORTEST_FACING = 5 * GAP_TOLERANCE;

export interface BlockContour {
  path: Path;
  stretches: FreeStretch[];
}

/** A shared edge, run on into the junctions at its ends. */
export interface LineSection extends SharedEdge {
  /** Of the edge itself. */
  shared: number;
}

/** Sections end to end, in one straight line. */
export type CommonLine = LineSection[];

export interface BlockPaths {
  outline: BlockContour;
  scrap: BlockContour[];
  lines: CommonLine[];
}

/** `placements` are the indices of the block's own members. */
export function blockPaths(members: readonly (BlockMember | null)[], placements: number[], kerf: number): BlockPaths {
  const outlineOf = (owner: number): Path => members[owner]?.outline ?? { vertices: [], closed: true };
  const edges = placements.flatMap((owner) => straightEdges(outlineOf(owner), owner, SHORTEST_FACING));
  const facings = kerfFacings(edges, kerf, SHORTEST_FACING);
  const contours = traceBlock(outlineOf, facings).map((stretches) => ({ stretches, path: closedPath(stretches) }));
  const outline = highest(contours, ({ path }) => pathArea(path));

  const sections = new Map(facings.map((one) => [one, { ...sharedEdge(one), shared: one.end - one.start }]));
  const inLine = new Map<Facing, Facing[]>();
  const scrap: BlockContour[] = [];
  for (const contour of contours.filter((one) => one !== outline)) {
    const extensions = junctionExtensions(contour.stretches, contour.path, kerf);
    if (!extensions) scrap.push(contour);
    extensions?.forEach(({ to, joins }, i) => {
      const { endsAt, atStart } = contour.stretches[i];
      const section = sections.get(endsAt);
      if (section) section[atStart ? 'from' : 'to'] = to;
      if (joins) addTo(inLine, endsAt, joins.endsAt);
    });
  }

  const runs = clusters(facings, (one) => inLine.get(one) ?? []);
  const lines = runs.flatMap((run) => straightLines(run.flatMap((one) => sections.get(one) ?? [])));
  return { outline, scrap, lines };
}

export function lineEnds(line: CommonLine): [Point, Point] {
  return [line[0].from, line[line.length - 1].to];
}

function closedPath(stretches: FreeStretch[]): Path {
  return joinStraightSpans(
    withoutRepeatedPoints({ vertices: stretches.flatMap(({ path }) => path.vertices), closed: true }),
  );
}

/** Puts the sections of a run in order. Small steps between them can add up, and a new line begins where they do. */
function straightLines(run: LineSection[]): CommonLine[] {
  const [{ from: origin, to: ahead }] = run;
  const along = ({ x, y }: Point): number =>
    (x - origin.x) * (ahead.x - origin.x) + (y - origin.y) * (ahead.y - origin.y);
  const ordered = run
    .map((one) => (along(one.from) <= along(one.to) ? one : { ...one, from: one.to, to: one.from }))
    .sort((a, b) => along(a.from) - along(b.from));
  const lines: CommonLine[] = [];
  for (const section of ordered) {
    const line = lines.at(-1);
    const straight = line?.every(({ to }) => distanceToSegment(to, line[0].from, section.to) <= GAP_TOLERANCE);
    if (line && straight) line.push(section);
    else lines.push([section]);
  }
  return lines;
}
