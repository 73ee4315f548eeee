// Loops that close beyond doubt keep their exact shape, however fine. Only the rest is welded at the joining tolerance.
import { distance } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { MAX_LOOSE_LINES, pastLimit } from '../limits';
import { JOIN, SAME_POINT } from '../tolerance';
import { isBridge } from './gaps';
import { createPiece, type Piece, piecesOf } from './piece';
import { PointGrid } from './point-grid';
import { type FreeEnd, Web } from './web';
import { weldThoroughly } from './weld';

const MOST_LINKS = 8;

export function isClosed({ closed, vertices }: Stroke): boolean {
  return closed || (vertices.length > 2 && distance(vertices[0], vertices[vertices.length - 1]) <= SAME_POINT);
}

export function takePlainLoops(
  strokes: Stroke[],
  weldAll: boolean,
): { closed: Stroke[]; rings: Piece[][]; web: Piece[] } {
  const whole = (stroke: Stroke): boolean => !weldAll && isClosed(stroke);
  const loose: Piece[] = [];
  for (const stroke of strokes) if (!whole(stroke)) for (const piece of piecesOf(stroke)) loose.push(piece);
  const exact = new Web(loose, SAME_POINT);
  const ends = exact.freeEnds();
  limitLooseLines(ends.length / 2);
  const doubtful = linkEnds(exact, ends);
  const { rings, runs } = weldAll ? { rings: [], runs: [exact.pieces] } : exact.chains();
  const drawn = (pieces: Piece[]): Piece[] => pieces.filter((piece) => !isBridge(piece));
  const rest = drawn(runs.flat());
  limitLooseLines(rest.length);
  const web =
    rest.length > 0
      ? weldThoroughly(
          rest.concat(doubtful),
          ends.map(({ node }) => node),
        )
      : [];
  return { closed: strokes.filter(whole), rings: rings.map(drawn), web };
}

/**
 * Links the free ends within the joining tolerance that have no other choice. Gives short pieces between the others,
 * which keep a line of tiny pieces whole when welding moves its ends apart.
 */
function linkEnds(web: Web, ends: FreeEnd[]): Piece[] {
  const grid = new PointGrid(JOIN, ends.length);
  for (const { node } of ends) grid.add(node);
  // An end is always near itself.
  const near = ends.map(({ node }) => grid.near(node, MOST_LINKS));
  const doubtful: Piece[] = [];
  ends.forEach((end, i) => {
    for (const j of near[i]) {
      if (j <= i) continue;
      if (near[i].length === 2 && near[j].length === 2) web.link(end, ends[j]);
      else doubtful.push(createPiece(end.node, ends[j].node, 0, end.piece.style));
    }
  });
  return doubtful;
}

function limitLooseLines(count: number): void {
  if (count > MAX_LOOSE_LINES) throw pastLimit(MAX_LOOSE_LINES, 'loose lines');
}
