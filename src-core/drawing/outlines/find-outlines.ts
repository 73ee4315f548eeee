// From the strokes of the cut layers to simple closed contours and what is left over.
import { pathLength, polygonPath } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import { convexHull } from '../../geometry/ring';
import type { Stroke } from '../../job/part';
import { pointAt } from '../../geometry/span';
import { MAX_CLOSED_SHAPES, pastLimit } from '../limits';
import type { ImportOptions } from '../options';
import { JOIN, SAME_POINT } from '../tolerance';
import { Contour } from './contour';
import { traceWeb } from './faces';
import {
  bridgeEnds,
  type Gap,
  gapOf,
  isBridge,
  isNearlyClosed,
  isToBeClosed,
  looksLikeOutline,
  trimOvershoots,
} from './gaps';
import { type Piece, piecesOf } from './piece';
import { takePlainLoops } from './plain-loops';
import { offContours, withoutRepeats } from './repeats';
import { tidyStroke } from './tidy';
import { contourOf, untangle } from './untangle';
import { Web } from './web';

/** An outline that cannot be cut as it is. */
export interface Broken {
  /** Roughly what it would enclose. */
  contour: Contour;
  gaps: Gap[];
  /** Its gaps look like slips. Otherwise its lines may be slits, letters or leaders. */
  nearlyClosed: boolean;
  /** Where it crosses itself. */
  knot: Point | null;
}

export interface Outlines {
  contours: Contour[];
  broken: Broken[];
  /** Everything that is on no contour, the lines of broken outlines included. */
  open: Stroke[];
  /** Gaps that were closed at the operator's word. */
  closed: Gap[];
  /** Where outlines were divided along shared edges. */
  divided: Point[];
  /** Whether anything was drawn twice. */
  repeats: boolean;
}

/** Millimetres. Shorter open lines are crumbs that joining and trimming leave. */
const CRUMB = 0.5;

export function findOutlines(strokes: Stroke[], options: ImportOptions): Outlines {
  const found: Outlines = { contours: [], broken: [], open: [], closed: [], divided: [], repeats: false };
  const { closed, rings: loops, web } = takePlainLoops(strokes, options.sharedEdges === 'split');
  if (closed.length + loops.length > MAX_CLOSED_SHAPES) throw pastLimit(MAX_CLOSED_SHAPES, 'closed shapes');
  const plain = closed.flatMap((stroke) => contourOf(piecesOf(stroke))).concat(loops.flatMap(contourOf));
  found.repeats = loops.concat([web]).some((pieces) => pieces.some(({ copies }) => copies > 1));

  const traced = traceWithGaps(web, plain, options, found);
  const leftovers = [traced.rest];
  const simple = plain.concat(traced.contours).flatMap((contour) => {
    const result = untangle(contour);
    if ('knot' in result) {
      found.broken.push({ contour: hullOf(contour), gaps: [], nearlyClosed: true, knot: result.knot });
      found.open.push(contour.stroke);
      return [];
    }
    if (result.rest.length > 0) leftovers.push(result.rest);
    return result.contours;
  });
  found.contours = withoutRepeats(simple);
  found.repeats ||= found.contours.length < simple.length;

  const { rings, runs } = new Web(offContours(leftovers.flat(), found.contours), SAME_POINT).chains();
  const strays = [...rings.map((ring) => tidyStroke(ring, true)), ...runs.map((run) => tidyStroke(run, false))];
  for (const stroke of strays) if (stroke && pathLength(stroke) > CRUMB) found.open.push(stroke);
  return found;
}

/** Traces the web with the gaps closed that are to be, and notes in `found` the outlines that others keep open. */
function traceWithGaps(
  whole: Piece[],
  plain: Contour[],
  options: ImportOptions,
  found: Outlines,
): { contours: Contour[]; rest: Piece[] } {
  let traced = traceWeb(whole, options.sharedEdges);
  const repeated = new Set(traced.rest);
  for (const piece of offContours(traced.rest, plain.concat(traced.loops.flatMap(contourOf)))) repeated.delete(piece);
  found.repeats ||= repeated.size > 0;
  const web = whole.filter((piece) => !repeated.has(piece));

  const bridges = bridgeEnds(web);
  const wanted = new Set(bridges.filter((bridge) => isToBeClosed(bridge, options)));
  if (wanted.size > 0) traced = traceWeb(web.concat([...wanted]), options.sharedEdges);
  const rest = traced.rest.filter((piece) => !isBridge(piece));
  const bridged = traced.loops.flat().filter(isBridge);
  found.closed = bridged.map(gapOf).filter(({ size }) => size > JOIN + 1e-6);
  found.divided = traced.divided;

  if (wanted.size < bridges.length) {
    const onLoops = new Set(traced.loops.flat().map(({ from }) => from));
    const isLoose = ({ from, to }: Piece): boolean => !onLoops.has(from) || !onLoops.has(to);
    for (const loop of traceWeb(web.concat(bridges), 'mark').loops) {
      const gaps = loop.filter((piece) => isBridge(piece) && !isToBeClosed(piece, options)).map(gapOf);
      if (gaps.length === 0 || !looksLikeOutline(loop, isLoose)) continue;
      for (const contour of contourOf(trimOvershoots(loop)))
        if (!contour.isSliver) found.broken.push({ contour, gaps, nearlyClosed: isNearlyClosed(loop), knot: null });
    }
  }
  return { contours: traced.loops.map(trimOvershoots).flatMap(contourOf), rest };
}

function hullOf({ stroke, pieces }: Contour): Contour {
  const points = pieces.flatMap((piece) => [0, 0.25, 0.5, 0.75].map((fraction) => pointAt(piece, fraction)));
  return new Contour({ ...stroke, ...polygonPath(convexHull(points)) });
}
