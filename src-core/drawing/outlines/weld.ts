// Makes a web of loose pieces: where they meet, they share one Point object.
import { distance, type Point } from '../../geometry/point';
import { distanceToSpan } from '../../job/verify/span';
import { boxAt, BoxIndex } from '../box-index';
import { addTo } from '../collections';
import { JOIN } from '../tolerance';
import { createPiece, cutPiece, type Piece, pieceBox } from './piece';

/** The pieces that end at each node of a web. */
export type Junctions = Map<Point, Piece[]>;

export function junctionsOf(web: readonly Piece[]): Junctions {
  const junctions: Junctions = new Map();
  for (const piece of web) {
    addTo(junctions, piece.from, piece);
    addTo(junctions, piece.to, piece);
  }
  return junctions;
}

export function freeEnds(junctions: Junctions): Point[] {
  return [...junctions].filter(([, pieces]) => pieces.length === 1).map(([node]) => node);
}

interface Node extends Point {
  pieces: Piece[];
}

/** Gives every point the nearest node within `reach`, or makes it one. */
function nodeFinder(reach: number): (point: Point) => Node {
  const cells = new Map<number, Node[]>();
  // The offset keeps round coordinates off the cells' edges.
  const cell = (coordinate: number): number => Math.floor(coordinate / (8 * reach) + 0.37);
  const key = (column: number, row: number): number => (Math.imul(column, 0x9e3779b1) ^ row) & 0x3fffffff;
  return (point) => {
    let found: Node | undefined;
    let least = reach * 1.0001;
    for (let column = cell(point.x - reach); column <= cell(point.x + reach); column++) {
      for (let row = cell(point.y - reach); row <= cell(point.y + reach); row++) {
        for (const node of cells.get(key(column, row)) ?? []) {
          const apart = distance(node, point);
          if (apart < least) [found, least] = [node, apart];
        }
      }
    }
    if (found) return found;
    const node = { x: point.x, y: point.y, pieces: [] };
    addTo(cells, key(cell(point.x), cell(point.y)), node);
    return node;
  };
}

/** Joins ends within `reach`, drops what shrinks to a point, and counts repeats once. `fixed` points do not move. */
export function weld(pieces: readonly Piece[], reach: number, fixed: readonly Point[] = []): Piece[] {
  const nodeAt = nodeFinder(reach);
  fixed.forEach(nodeAt);
  const web: Piece[] = [];
  for (const { from: start, to: end, bulge, style, copies } of pieces) {
    const [from, to] = [nodeAt(start), nodeAt(end)];
    if (from === to) continue;
    const piece = createPiece(from, to, bulge, style, copies);
    const twin = (from.pieces.length < to.pieces.length ? from : to).pieces.find((other) => {
      const forward = other.from === from && other.to === to;
      if (!forward && !(other.from === to && other.to === from)) return false;
      return (Math.abs(bulge - (forward ? other.bulge : -other.bulge)) * distance(from, to)) / 2 <= reach;
    });
    if (twin) twin.copies += copies;
    else for (const list of [web, from.pieces, to.pieces]) list.push(piece);
  }
  return web;
}

/**
 * Welds at the joining tolerance, and also joins an end to the middle of a piece that it touches. That makes
 * T-junctions, and cuts lines that partly overlap into stretches that repeat exactly.
 */
export function weldThoroughly(pieces: readonly Piece[], fixed: readonly Point[]): Piece[] {
  const web = weld(pieces, JOIN, fixed);
  const junctions = junctionsOf(web);
  const nodes = new BoxIndex([...junctions.keys()], boxAt);
  const cut = web.flatMap((piece) => {
    const touches = (node: Point): boolean =>
      node !== piece.from && node !== piece.to && distanceToSpan(node, piece) <= JOIN;
    return cutPiece(piece, nodes.near(pieceBox(piece), JOIN).filter(touches));
  });
  if (cut.length === web.length) return web;
  // A free end moves onto the piece that it touches, so that the piece stays true.
  const corners = [...junctions].filter(([, meeting]) => meeting.length > 1).map(([node]) => node);
  const cuts = cut.map(({ to }) => to).filter((point) => !junctions.has(point));
  return weld(cut, JOIN, corners.concat(cuts));
}
