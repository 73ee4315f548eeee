// Proves from the finished paths alone that they free each part of a block whole, at its size and in a safe order.
import { sumOf } from '../../collections';
import { boxSearch } from '../../geometry/box-search';
import { type Path, pathArea, pathLength } from '../../geometry/path';
import { createSpan, pointAt, type Span } from '../../geometry/span';
import { distanceAlong, distanceOut, GAP_TOLERANCE, type StraightEdge, straightEdges } from '../blocks/facing-edges';
import { spansOf } from '../contours';
import { SpanIndex } from '../span-index';
import { type BlockCut, type Cover, cutsLoosePart } from './hold-check';

/** In millimetres: how far any cut may be from where the part's drawing puts it. */
export const CUT_TOLERANCE = 2.5 * GAP_TOLERANCE;

/** `outlines` have the material on their left. `cuts` are all that go through the block, in cutting order. */
export function blockFault(outlines: Path[], cuts: BlockCut[], kerf: number): string | null {
  const contours = cuts.filter(({ path, holeOf }) => path.closed && holeOf === undefined);
  const lines = cuts.filter(({ path }) => !path.closed).map(({ path }) => path);
  const parts = new SpanIndex(outlines);
  if (!lines.every((line) => parts.isClear(spansOf(line)[0], kerf / 2 - CUT_TOLERANCE)))
    return 'a line would cut into a part';

  const covers = coversOf(outlines, cuts, kerf);
  const onContours = new SpanIndex(contours.map(({ path }) => path));
  const arcs = outlines.flatMap(spansOf).filter(({ arc }) => arc);
  const followed = (arc: Span): boolean =>
    [0, 0.25, 0.5, 0.75, 1].every((fraction) => !onContours.isClear(dotAt(arc, fraction), CUT_TOLERANCE));
  if (!arcs.every(followed) || ![...covers].every(([edge, own]) => isCovered(edge, own, kerf)))
    return 'an edge would be left uncut';

  // All that the contours enclose besides the parts must be the lines' kerf.
  const enclosed = sumOf(contours, ({ operation, path }) => Math.abs(pathArea(path)) * (operation === 'hole' ? -1 : 1));
  const spare = enclosed - sumOf(outlines, pathArea);
  const slack = CUT_TOLERANCE * sumOf(outlines, pathLength);
  if (spare < -slack || spare > kerf * (sumOf(lines, pathLength) + kerf * lines.length) + slack)
    return 'the outline would not fit the parts';
  const onOutline = new SpanIndex(contours.filter(({ operation }) => operation === 'outline').map(({ path }) => path));
  const allCovers = [...covers.values()].flat();
  const alongOutline = [
    ...allCovers.filter(({ by }) => cuts[by.owner].operation === 'outline').map(({ edge }) => edge.owner),
    ...outlines.flatMap((one, i) =>
      spansOf(one).some((span) => !onOutline.isClear(dotAt(span, 0.5), CUT_TOLERANCE)) ? i : [],
    ),
  ];
  return cutsLoosePart(alongOutline, cuts, allCovers, kerf) ? 'a part would come loose too soon' : null;
}

/** Whether every part is a kerf from the next, so that each can be cut round on its own. */
export function gapsAllowWholeContours(outlines: Path[], kerf: number): boolean {
  const index = new SpanIndex(outlines);
  return outlines.every((outline, own) =>
    spansOf(outline).every((span) => index.isClear(span, kerf - CUT_TOLERANCE, (path) => path !== own)),
  );
}

function coversOf(outlines: Path[], cuts: BlockCut[], kerf: number): Map<StraightEdge, Cover[]> {
  // The edges of an open line are its two directions, and one of them is enough.
  const cutEdges = cuts.flatMap(({ path, holeOf }, i) =>
    holeOf === undefined ? straightEdges(path, i, 2 * GAP_TOLERANCE).slice(0, path.closed ? undefined : 1) : [],
  );
  const search = boxSearch(cutEdges);
  const coversOfEdge = (edge: StraightEdge): Cover[] =>
    search(edge.box, kerf).flatMap((i) => {
      const by = cutEdges[i];
      const [from, to] = [distanceAlong(edge, by.from), distanceAlong(edge, by.to)];
      const [start, end] = [Math.max(0, Math.min(from, to)), Math.min(edge.length, Math.max(from, to))];
      const offset = cuts[by.owner].path.closed ? 0 : kerf / 2;
      const isAtOffset = (at: number): boolean =>
        Math.abs(distanceOut(edge, pointAt({ ...by, arc: null }, (at - from) / (to - from))) - offset) <= CUT_TOLERANCE;
      return end - start > GAP_TOLERANCE && isAtOffset(start) && isAtOffset(end) ? { by, edge, start, end } : [];
    });
  const edges = outlines.flatMap((outline, i) => straightEdges(outline, i, 2 * CUT_TOLERANCE));
  return new Map(edges.map((edge) => [edge, coversOfEdge(edge)]));
}

/** No round cut reaches the last of an edge that ends in a hollow corner. */
function isCovered({ length }: StraightEdge, covers: Cover[], kerf: number): boolean {
  let reached = kerf;
  for (const { start, end } of covers.toSorted((a, b) => a.start - b.start))
    if (start <= reached + 2 * CUT_TOLERANCE) reached = Math.max(reached, end);
  return reached >= length - kerf;
}

function dotAt(span: Span, fraction: number): Span {
  const { x, y } = pointAt(span, fraction);
  return createSpan({ x, y }, { x: x + GAP_TOLERANCE / 100, y }, 0);
}
