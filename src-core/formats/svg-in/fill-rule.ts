// The edges of a filled area: of all that a path draws, only what has paint on one side and none on the other.
import { addTo, highest, sumOf } from '../../collections';
import { BoxIndex } from '../../drawing/box-index';
import {
  cutPiece,
  meetings,
  type Piece,
  pieceBox,
  pieceLength,
  piecesOf,
  reversePiece,
  strokeOf,
} from '../../drawing/outlines/piece';
import { Web } from '../../drawing/outlines/web';
import { SAME_POINT } from '../../drawing/tolerance';
import { type Box, boxAt, mergeBoxes } from '../../geometry/box';
import type { Path } from '../../geometry/path';
import { direction, distance, type Point, turn } from '../../geometry/point';
import { pointAt } from '../../geometry/span';

export type FillRule = 'nonzero' | 'evenodd';

/** Where along a piece its sides are tried. No round share, so that the spot is on no line of symmetry. */
const TRIAL_SHARE = Math.SQRT2 - 1;

class Ring {
  readonly pieces: Piece[];
  readonly box: Box;
  private readonly index: BoxIndex<number>;

  constructor(readonly path: Path) {
    this.pieces = piecesOf({ ...path, layer: '', color: 0 });
    const boxes = this.pieces.map(pieceBox);
    this.box = mergeBoxes(boxes);
    this.index = new BoxIndex([...boxes.keys()], (i) => boxes[i]);
  }

  /** Where a piece meets the ring. The ring's own piece number `own` is not tried on itself or its neighbours. */
  meetingsWith(piece: Piece, own: number | null): Point[] {
    const apart = (i: number): boolean =>
      own === null || (Math.abs(i - own) > 1 && Math.abs(i - own) < this.pieces.length - 1);
    const near = this.index.near(pieceBox(piece), SAME_POINT);
    return near.flatMap((i) => (apart(i) ? meetings(piece, this.pieces[i]) : []));
  }

  /** How many times it runs counter-clockwise around the point. */
  winding(point: Point): number {
    const ray = { ...boxAt(point), maxX: Infinity };
    return sumOf(this.index.near(ray, 0), (i) => {
      const { from, to, arc, bulge } = this.pieces[i];
      const side = turn(from, to, point);
      const rises = Number(to.y > point.y) - Number(from.y > point.y);
      const underArc = arc !== null && side * bulge < 0 && distance(point, arc.centre) < arc.radius;
      return (rises * side > 0 ? rises : 0) + (underArc ? Math.sign(bulge) : 0);
    });
  }
}

/** Filling closes every path. A ring that is an edge all the way round keeps its exact form. */
export function filledEdges(paths: Path[], rule: FillRule): Path[] {
  const rings = new BoxIndex(
    paths.map(({ vertices }) => new Ring({ vertices, closed: true })),
    ({ box }) => box,
  );
  const painted = (point: Point): boolean => {
    const winding = sumOf(rings.near(boxAt(point), 0), (ring) => ring.winding(point));
    return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
  };
  const isEdge = (run: Piece[]): boolean => {
    const [left, right] = besides(highest(run, pieceLength));
    return painted(left) !== painted(right);
  };
  const whole: Path[] = [];
  const parted: Piece[][] = [];
  for (const ring of rings.items) {
    const runs = runsBetweenMeetings(ring, rings);
    const edges = runs.filter(isEdge);
    if (edges.length === runs.length) whole.push(ring.path);
    else parted.push(edges.flat());
  }
  if (parted.every((pieces) => pieces.length === 0)) return whole;
  const { rings: loops, runs } = new Web(parted.flat(), SAME_POINT).chains();
  // A hair-thin spike that was dropped leaves a gap, which the part builder closes.
  const closes = (pieces: Piece[]): boolean => pieces[0].from === pieces[pieces.length - 1].to;
  return whole.concat([...loops, ...joinRuns(runs)].map((pieces) => strokeOf(pieces, closes(pieces))));
}

/** Runs end where painted areas touch at a point. They are closed into rings, which the review may ask about. */
function joinRuns(runs: Piece[][]): Piece[][] {
  const waiting = new Set(runs);
  const byEnd = new Map<Point, Piece[][]>();
  for (const run of runs) for (const end of [run[0].from, run[run.length - 1].to]) addTo(byEnd, end, run);
  const loops: Piece[][] = [];
  for (const first of waiting) {
    const loop: Piece[] = [];
    let at = first[0].from;
    for (let run: Piece[] | undefined = first; run; run = byEnd.get(at)?.find((other) => waiting.has(other))) {
      waiting.delete(run);
      for (const piece of run[0].from === at ? run : run.map(reversePiece).reverse()) loop.push(piece);
      at = loop[loop.length - 1].to;
      if (at === first[0].from) break;
    }
    loops.push(loop);
  }
  return loops;
}

/** The paint on either side of a ring changes only where it meets a line. */
function runsBetweenMeetings(ring: Ring, rings: BoxIndex<Ring>): Piece[][] {
  const runs: Piece[][] = [[]];
  ring.pieces.forEach((piece, i) => {
    const others = rings.near(pieceBox(piece), SAME_POINT);
    const points = others.flatMap((other) => other.meetingsWith(piece, other === ring ? i : null));
    if (points.length === 0) runs[runs.length - 1].push(piece);
    else for (const part of cutPiece(piece, points)) runs.push([part], []);
  });
  return runs.filter((run) => run.length > 0);
}

/** A point just to the left of a piece, and one just to its right. */
function besides(piece: Piece): Point[] {
  const { x, y } = pointAt(piece, TRIAL_SHARE);
  const across = piece.arc ? direction(piece.arc.centre, { x, y }) : direction(piece.from, piece.to) + Math.PI / 2;
  return [SAME_POINT, -SAME_POINT].map((step) => ({ x: x + step * Math.cos(across), y: y + step * Math.sin(across) }));
}
