// The only file that knows clipper-lib. Regions go in and out as rings: outlines counter-clockwise, holes clockwise.
import ClipperLib from 'clipper-lib';
import type { Ring } from './ring';

export type Region = Ring[];

/** Clipper falls back to slow 128-bit arithmetic once a coordinate passes 47,453,132. */
const FAST_RANGE = 4.7e7;

/** The finest power of two that keeps everything in the fast range. Whole numbers survive it exactly. */
function gridFor(regions: Region[], padding = 0): number {
  let reach = 1e-9;
  for (const region of regions)
    for (const ring of region) for (const { x, y } of ring) reach = Math.max(reach, Math.abs(x), Math.abs(y));
  return 2 ** Math.floor(Math.log2(FAST_RANGE / (reach + padding)));
}

function toPaths(region: Region, grid: number): ClipperLib.Paths {
  return region.map((ring) => ring.map(({ x, y }) => ({ X: Math.round(x * grid), Y: Math.round(y * grid) })));
}

function toRegion(paths: ClipperLib.Paths, grid: number): Region {
  return paths.filter((path) => path.length > 2).map((path) => path.map(({ X, Y }) => ({ x: X / grid, y: Y / grid })));
}

function combine(operation: ClipperLib.ClipType, subject: Region, clip: Region): Region {
  const grid = gridFor([subject, clip]);
  const clipper = new ClipperLib.Clipper();
  const result: ClipperLib.Paths = [];
  clipper.AddPaths(toPaths(subject, grid), ClipperLib.PolyType.ptSubject, true);
  clipper.AddPaths(toPaths(clip, grid), ClipperLib.PolyType.ptClip, true);
  const fill = ClipperLib.PolyFillType.pftNonZero;
  clipper.Execute(operation, result, fill, fill);
  return toRegion(result, grid);
}

export function intersection(a: Region, b: Region): Region {
  return combine(ClipperLib.ClipType.ctIntersection, a, b);
}

export function difference(a: Region, b: Region): Region {
  return combine(ClipperLib.ClipType.ctDifference, a, b);
}

/** Grows a region, or shrinks it by a negative distance. Round corners are chords up to `tolerance` inside the arc. */
export function offset(region: Region, by: number, tolerance: number): Region {
  const grid = gridFor([region], 2 * Math.abs(by));
  const offsetter = new ClipperLib.ClipperOffset(2, tolerance * grid);
  const result: ClipperLib.Paths = [];
  offsetter.AddPaths(toPaths(region, grid), ClipperLib.JoinType.jtRound, ClipperLib.EndType.etClosedPolygon);
  offsetter.Execute(result, by * grid);
  return toRegion(result, grid);
}
