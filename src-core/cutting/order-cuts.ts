// Gives each cut its start, its direction and its place in the order.
import { boxCorners } from '../geometry/box';
import { type Path, pathBox, polygonPath, reversePath } from '../geometry/path';
import type { Point } from '../geometry/point';
import type { CutPath } from './cut-plan';
import { leadInTests } from './lead-ins';
import { shortRoute } from './route/short-route';
import type { Stop } from './route/stops';
import { cuttingOf } from './settings';
import type { SheetToCut } from './sheet-to-cut';
import { leadInStarts, type Start, startingAt, vertexStarts } from './starts';
import type { UnorderedCut } from './through-cuts';

/** For each closed cut, where it may start. A cut with no room for a lead-in has an empty list. */
export function startsOf(
  sheet: SheetToCut,
  cuts: UnorderedCut[],
  offcutLines: Path[],
): Map<UnorderedCut, readonly Start[]> {
  const { machine, kerf } = cuttingOf(sheet.job);
  const closed = cuts.filter(({ path }) => path.closed);
  if (!machine) return new Map(closed.map((cut) => [cut, vertexStarts(cut.path)]));
  const { outline, holes } = sheet.material;
  const clamps = sheet.clampZones.map((zone) => polygonPath(boxCorners(zone)));
  const paths = [...closed.map(({ path }) => path), outline, ...holes, ...clamps, ...offcutLines];
  const testFor = leadInTests(paths, machine.leadIn, kerf);
  return new Map(closed.map((cut, i) => [cut, leadInStarts(cut.path, testFor(i))]));
}

export function homeOf({ job, material }: SheetToCut): Point {
  const corner = cuttingOf(job).machine?.startCorner ?? 'lower-left';
  const { minX, minY, maxX, maxY } = pathBox(material.outline);
  return { x: corner.endsWith('left') ? minX : maxX, y: corner.startsWith('lower') ? minY : maxY };
}

export function endOf({ vertices, closed }: Path): Point {
  return vertices[closed ? 0 : vertices.length - 1];
}

/** A closed path that `starts` lacks, such as a mark, begins where it was drawn to. */
export function orderCuts(
  from: Point,
  cuts: UnorderedCut[],
  starts: ReadonlyMap<UnorderedCut, readonly Start[]>,
): CutPath[] {
  const indexOf = new Map(cuts.map((cut, i) => [cut, i]));
  const choices = cuts.map((cut) => (starts.get(cut)?.length === 0 ? vertexStarts(cut.path) : starts.get(cut)));
  const stops = cuts.map(({ path, before }, i): Stop => {
    const [first, last] = [path.vertices[0], endOf(path)].map(barePoint);
    const drawn = [{ entry: first, exit: last }, ...(path.closed ? [] : [{ entry: last, exit: first }])];
    const ways = choices[i]?.map(({ at }) => barePoint(at)).map((at) => ({ entry: at, exit: at })) ?? drawn;
    return { ways, open: !path.closed, before: before.flatMap((later) => indexOf.get(later) ?? []) };
  });
  return shortRoute(from, stops).map(({ stop, way }) => {
    const { operation, path, placements } = cuts[stop];
    const start = choices[stop]?.[way];
    if (start) return { operation, path: startingAt(path, start), placements, pierce: start.pierce };
    return { operation, path: way === 0 ? path : reversePath(path), placements };
  });
}

/** Points of one shape keep the route's inner loops fast. */
function barePoint({ x, y }: Point): Point {
  return { x, y };
}

/** The other way round, from the same start. */
export function reversedContour<P extends Path>(contour: P): P {
  const { vertices } = reversePath(contour);
  return { ...contour, vertices: [...vertices.slice(-1), ...vertices.slice(0, -1)] };
}
