// Gives marks, open lines and texts to the parts that they lie on.
import { boxAt, boxCentre } from '../../geometry/box';
import { pathBox, pathLength } from '../../geometry/path';
import { distance } from '../../geometry/point';
import type { Stroke, TextMark } from '../../job/part';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { highest, sumOf } from '../../collections';
import { type Piece, pieceLength, piecesOf, strokeOf } from '../outlines/piece';
import { isClosed } from '../outlines/plain-loops';
import { tidyStroke } from '../outlines/tidy';
import { JOIN } from '../tolerance';
import type { Draft } from './shapes';

interface Share {
  draft: Draft;
  /** The stretches of the stroke that are on the part. */
  runs: Piece[][];
  /** Of the stroke's length. */
  share: number;
}

const WHOLE = 0.9999;

export class MarkPlacer {
  private readonly parts: BoxIndex<Draft>;
  private holeCentres?: BoxIndex<Stroke>;

  constructor(drafts: Draft[]) {
    this.parts = new BoxIndex(drafts, ({ outline }) => outline.box);
  }

  /**
   * Places a stroke from a mark layer, and says how. An open one is cut back to the outline, as beyond it lie other
   * parts. A closed one, such as a pocket, stays whole.
   */
  placeMark(stroke: Stroke): 'on' | 'overhangs' | 'off' {
    const shares = this.sharesOf(stroke);
    if (shares.length === 0) return 'off';
    const best = innermost(shares);
    if (best.share < WHOLE && !stroke.closed) {
      shares.forEach(giveRuns);
      return 'on';
    }
    best.draft.marks.push(stroke);
    return best.share < WHOLE ? 'overhangs' : 'on';
  }

  /** Places what lies on a part of a stroke from a cut layer, if that is at least `least` of it. */
  placeCut(stroke: Stroke, least: number): Draft | null {
    const shares = this.sharesOf(stroke).filter(({ share }) => share >= least);
    if (shares.length === 0) return null;
    const best = innermost(shares);
    if (best.share < WHOLE) giveRuns(best);
    else best.draft.marks.push(stroke);
    return best.draft;
  }

  placeText(text: TextMark): void {
    const under = this.parts.near(boxAt(text), 0).filter(({ outline }) => outline.side(text, 0) === 'inside');
    if (under.length > 0) highest(under, ({ outline }) => -outline.area).texts.push(text);
  }

  /** Whether it is one bar of the cross that draughtsmen draw through a hole. */
  isCentreMark(stroke: Stroke): boolean {
    if (stroke.vertices.length !== 2 || stroke.vertices[0].bulge !== 0) return false;
    const holes = (): Stroke[] => this.parts.items.flatMap((draft) => draft.holes);
    this.holeCentres ??= new BoxIndex(holes(), (hole) => boxAt(boxCentre(pathBox(hole))));
    const centred = this.holeCentres.near(boxAt(boxCentre(pathBox(stroke))), JOIN);
    return centred.some((hole) => distance(stroke.vertices[0], stroke.vertices[1]) < pathLength(hole) + 10);
  }

  private sharesOf(stroke: Stroke): Share[] {
    const pieces = piecesOf(stroke).filter((piece) => pieceLength(piece) > 0);
    const length = sumOf(pieces, pieceLength);
    const shares = this.parts.near(pathBox(stroke), JOIN).map((draft) => {
      const runs: Piece[][] = [[]];
      for (const { piece, side } of draft.outline.divide(pieces)) {
        if (side === 'outside') runs.push([]);
        else runs[runs.length - 1].push(piece);
      }
      return { draft, runs: runs.filter((run) => run.length > 0), share: sumOf(runs.flat(), pieceLength) / length };
    });
    return shares.filter(({ share }) => share * length > Math.min(2 * JOIN, length / 2));
  }
}

/** The part that holds most of the stroke. Of a part and the one in whose hole it lies, the smaller. */
function innermost(shares: Share[]): Share {
  const most = highest(shares, ({ share }) => share).share;
  const fullest = shares.filter(({ share }) => share >= 0.8 * most);
  return highest(fullest, ({ draft }) => -draft.outline.area);
}

function giveRuns({ draft, runs }: Share): void {
  for (const run of runs) draft.marks.push(strokeOf(run, false));
}

/** Whether an open stroke runs from one edge of the part to another. */
export function runsAcross(stroke: Stroke, { outline }: Draft): boolean {
  const pieces = piecesOf(stroke);
  const ends = [pointAt(pieces[0], 0), pointAt(pieces[pieces.length - 1], 1)];
  return !stroke.closed && ends.every((end) => outline.side(end, JOIN) === 'on');
}

/** Tidied, and counted once where they were drawn twice, in either direction. */
export function distinctMarks(marks: Stroke[]): Stroke[] {
  const keyOf = (mark: Stroke): string => {
    const corners = mark.vertices.map(({ x, y }) => `${Math.round(x / JOIN)},${Math.round(y / JOIN)}`);
    const box = Object.values(pathBox(mark)).map((edge) => Math.round(edge / JOIN));
    return [mark.layer, mark.closed, ...box, corners.sort().join()].join();
  };
  const tidy = marks.flatMap((mark) => tidyStroke(piecesOf(mark), isClosed(mark)) ?? []);
  return [...new Map(tidy.map((mark) => [keyOf(mark), mark])).values()];
}
