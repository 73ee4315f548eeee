// The Paper.js items over the parts, in screen pixels: what the machine cuts besides their own contours.
import { openPath } from '../../src-core/cutting/contours';
import { inBatches } from '../../src-core/collections';
import type { Path } from '../../src-core/geometry/path';
import { HAIRLINE, type Picture } from './picture';
import { trace } from './stock-items';

/** Pixels. */
const COMMON_LINE = 3;
const OFFCUT_LINE = 2;
const NO_LEAD_IN = 3.5;
const PATHS_PER_SLICE = 500;

/** Each function adds one slice of the painting. */
export function cutSlices(picture: Picture): (() => void)[] {
  const { detail, inks } = picture;
  if (!detail) return [];
  const { sharedEdges, cuts } = detail;
  const layers: [paths: Path[] | undefined, strokeColor: string, strokeWidth: number][] = [
    [sharedEdges.map(({ from, to }) => openPath([from, to])), inks.ok, COMMON_LINE],
    [cuts?.etched, inks.mark, HAIRLINE],
    [cuts?.offcutLines, inks.text, OFFCUT_LINE],
    [cuts?.noLeadIn, inks.danger, NO_LEAD_IN],
  ];
  return layers.flatMap(([paths = [], strokeColor, strokeWidth]) =>
    inBatches(paths, PATHS_PER_SLICE).map((batch) => () => trace(picture, batch).set({ strokeColor, strokeWidth })),
  );
}
