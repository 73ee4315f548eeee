// Gives marks, open lines and texts to the parts that they lie on.
import { boxAt, boxCentre } from '../../geometry/box';
import { pathBox, pathLength } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import type { Stroke, TextMark } from '../../job/part';
import { BoxIndex } from '../box-index';
import { highest, sumOf } from '../../collections';
import { isStraightLine, type Piece, pieceLength, piecesOf, strokeOf } from '../outlines/piece';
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

type Lines = 'marks' | 'slits';

const WHOLE = 0.9999;
/** A thread's outer diameter over that of its tap drill is at most this. */
const THREAD_RATIO = 1.4;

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
      for (const share of shares) giveRuns(share, 'marks');
      return 'on';
    }
    best.draft.marks.push(stroke);
    return best.share < WHOLE ? 'overhangs' : 'on';
  }

  /** Places what lies on a part of a stroke from a cut layer, if that is at least `least` of it. */
  placeCut(stroke: Stroke, least: number, as: Lines = 'slits'): Draft | null {
    const shares = this.sharesOf(stroke).filter(({ share }) => share >= least);
    if (shares.length === 0) return null;
    const best = innermost(shares);
    if (best.share < WHOLE) giveRuns(best, as);
    else best.draft[as].push(stroke);
    return best.draft;
  }

  placeText(text: TextMark): void {
    const under = this.parts.near(boxAt(text), 0).filter(({ outline }) => outline.side(text, 0) === 'inside');
    if (under.length > 0) highest(under, ({ outline }) => -outline.area).texts.push(text);
  }

  /** Whether it is one bar of the cross that draughtsmen draw through a hole. */
  isCentreMark(stroke: Stroke): boolean {
    if (!isStraightLine(stroke)) return false;
    return this.holesAbout(boxCentre(pathBox(stroke))).some((hole) => pathLength(stroke) < pathLength(hole) + 10);
  }

  /** Whether it is the three quarters of a circle that stand for a thread around a hole. */
  isThread(stroke: Stroke): boolean {
    const pieces = piecesOf(stroke);
    const { arc } = pieces[0];
    if (!arc || stroke.closed || pathLength(stroke) < 4 * arc.radius) return false;
    if (!pieces.every((piece) => piece.arc && distance(piece.arc.centre, arc.centre) < JOIN)) return false;
    const ratios = this.holesAbout(arc.centre).map((hole) => (2 * Math.PI * arc.radius) / pathLength(hole));
    return ratios.some((ratio) => ratio > 1 && ratio <= THREAD_RATIO);
  }

  private holesAbout(centre: Point): Stroke[] {
    this.holeCentres ??= new BoxIndex(
      this.parts.items.flatMap((draft) => draft.holes),
      (hole) => boxAt(boxCentre(pathBox(hole))),
    );
    return this.holeCentres.near(boxAt(centre), JOIN);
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

function giveRuns({ draft, runs }: Share, as: Lines): void {
  for (const run of runs) draft[as].push(strokeOf(run, false));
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
