// Finds the closed outlines in a web by walking round its faces. Half-edge 2i runs along piece i, and 2i + 1 back.
import { pathArea } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import { pointAt } from '../../geometry/span';
import { addTo, groupBy, sumOf } from '../../collections';
import type { ImportOptions } from '../options';
import { JOIN } from '../tolerance';
import { type Piece, pieceLength, reversePiece, strokeOf } from './piece';

interface Traced {
  loops: Piece[][];
  /** What is on no loop: loose ends, and lines across an outline. */
  rest: Piece[];
  /** A point on a shared edge of each outline that was divided into parts. */
  divided: Point[];
}

interface Loop {
  halves: number[];
  pieces: Piece[];
  /** Positive round a cell of the web, and negative round the outside of a group of cells. */
  area: number;
}

export function traceWeb(web: readonly Piece[], sharedEdges: ImportOptions['sharedEdges']): Traced {
  const loops = walkFaces(web);
  const loopOf: (Loop | undefined)[] = new Array(2 * web.length);
  for (const loop of loops) for (const half of loop.halves) loopOf[half] = loop;
  const traced: Traced = { loops: [], rest: [], divided: [] };
  const used = new Uint8Array(web.length);
  for (const outer of outerLoops(loops)) {
    const cells = sharedEdges === 'mark' ? null : partsWithin(outer, loopOf, sharedEdges === 'split');
    for (const loop of cells ?? [outer]) {
      traced.loops.push(loop.pieces);
      for (const half of loop.halves) used[half >> 1] = 1;
    }
    const shared = cells?.flatMap(({ halves }) => halves).find((half) => loopOf[half ^ 1] !== outer);
    if (shared !== undefined) traced.divided.push(pointAt(web[shared >> 1], 0.5));
  }
  traced.rest = web.filter((_, i) => !used[i]);
  return traced;
}

/** For each half-edge, the one that follows it with the same face on the left. */
function successors(halves: Piece[]): Int32Array {
  const next = new Int32Array(halves.length);
  for (const leaving of groupBy(halves.keys(), (half) => halves[half].from).values()) {
    if (leaving.length > 2) {
      // Pieces that leave along one tangent are told apart by where they have got to a little further on.
      const ahead = leaving.reduce((least, half) => Math.min(least, pieceLength(halves[half]) / 2), 20 * JOIN);
      const heading = (half: number): number => {
        const { x, y } = pointAt(halves[half], ahead / pieceLength(halves[half]));
        return Math.atan2(y - halves[half].from.y, x - halves[half].from.x);
      };
      leaving.sort((a, b) => heading(a) - heading(b));
    }
    leaving.forEach((half, i) => (next[half ^ 1] = leaving[(i || leaving.length) - 1]));
  }
  return next;
}

/** Every face's boundary, parted into simple loops wherever it comes back to a node. */
function walkFaces(web: readonly Piece[]): Loop[] {
  const directed = web.flatMap((piece) => [piece, reversePiece(piece)]);
  const next = successors(directed);
  const walked = new Uint8Array(directed.length);
  const loops: Loop[] = [];
  const trail: number[] = [];
  const placeOnTrail = new Map<Point, number>();
  for (let start = 0; start < directed.length; start++) {
    for (let half = start; !walked[half]; half = next[half]) {
      walked[half] = 1;
      placeOnTrail.set(directed[half].from, trail.push(half) - 1);
      const place = placeOnTrail.get(directed[half].to);
      if (place === undefined || directed[trail[place]]?.from !== directed[half].to) continue;
      const halves = trail.splice(place);
      if (halves[0] === (half ^ 1)) continue;
      const pieces = halves.map((member) => directed[member]);
      loops.push({ halves, pieces, area: pathArea(strokeOf(pieces, true)) });
    }
  }
  return loops;
}

/** Lines that cross inside an outline can fake a second outer loop, which shares nodes with the true one. */
function outerLoops(loops: Loop[]): Loop[] {
  const owners = new Map<Point, Loop[]>();
  const largestFirst = loops.filter(({ area }) => area < 0).sort((a, b) => a.area - b.area);
  const genuine = largestFirst.filter((loop) => {
    const touched = loop.pieces.flatMap(({ from }) => owners.get(from)?.slice(0, 4) ?? []);
    if (new Set(touched).size < touched.length) return false;
    for (const { from } of loop.pieces) addTo(owners, from, loop);
    return true;
  });
  const kept = new Set(genuine);
  return loops.filter((loop) => kept.has(loop));
}

/**
 * The cells inside an outer loop as parts of their own, or null if they are one part. Unless `always`, they are parts
 * only if each was drawn whole, so that the edges between them were drawn twice.
 */
function partsWithin(outer: Loop, loopOf: (Loop | undefined)[], always: boolean): Loop[] | null {
  const solid = new Map([[outer, false]]);
  let shares = false;
  for (const [loop, isSolid] of solid) {
    for (const [i, half] of loop.halves.entries()) {
      const beyond = loopOf[half ^ 1];
      if (!beyond) return null;
      const expected = always ? beyond !== outer : isSolid !== (loop.pieces[i].copies === 1);
      if (!solid.has(beyond)) solid.set(beyond, expected);
      if (solid.get(beyond) !== expected) return null;
      shares ||= isSolid && expected;
    }
  }
  const cells = [...solid.keys()].slice(1);
  const tiles = cells.every(({ area }) => area > 0) && sumOf(cells, ({ area }) => area) < -outer.area * 1.000001;
  return shares && tiles ? cells.filter((cell) => solid.get(cell)) : null;
}
