// Tells the outline of a sheet, with parts laid out on it, from a plate with holes.
import { groupBy, sumOf } from '../../collections';
import { type Box, boxHeight, boxWidth } from '../../geometry/box';
import type { Nested } from './hierarchy';

type Size = [length: number, width: number];

/** ISO A and ANSI sheets. */
// prettier-ignore
const PAPERS: Size[] = [[297, 210], [420, 297], [594, 420], [841, 594], [1189, 841], [279.4, 215.9], [431.8, 279.4], [558.8, 431.8], [863.6, 558.8], [1117.6, 863.6]];
/** Metal, boards and the beds of small lasers. */
// prettier-ignore
const STOCK_SIZES: Size[] = [
  [2000, 1000], [2500, 1250], [3000, 1500], [4000, 2000], [6000, 2000], [2440, 1220], [2400, 1200], [3050, 1220],
  [3050, 1525], [2800, 2070], [3050, 2050], [1525, 1525], [1220, 610], [1200, 600], [900, 600], [600, 400], [600, 300],
  [2438.4, 1219.2], [3048, 1219.2], [3048, 1524], [1219.2, 609.6], [609.6, 457.2], [609.6, 304.8], [812.8, 457.2],
];
/** Millimetres. */
const SAME_SIZE = 1;
/** A part nested in a hole fills much of it, but the holes of a part take less of it than this. */
const HOLES_SHARE = 0.3;
/** Millimetres. A smaller shape with another inside is more likely a countersink or a letter. */
const SMALLEST_PART = 30;
/** The share of a sheet that parts cover, and holes seldom do. */
const CROWDED = 0.35;

function sizeOf(box: Box): Size {
  return [Math.max(boxWidth(box), boxHeight(box)), Math.min(boxWidth(box), boxHeight(box))];
}

function isAmong(sizes: Size[], box: Box): boolean {
  const [long, short] = sizeOf(box);
  return sizes.some(([length, width]) => Math.abs(length - long) < SAME_SIZE && Math.abs(width - short) < SAME_SIZE);
}

export const isPaperSize = (box: Box): boolean => isAmong(PAPERS, box);
export const isStockSize = (box: Box): boolean => isAmong(STOCK_SIZES, box);

const areaOf = (items: Nested[]): number => sumOf(items, ({ contour }) => contour.area);

/** Whether some of the shapes look like parts with holes. */
export function holdsParts(content: Nested[]): boolean {
  return content.some(
    ({ contour, children }) =>
      children.length > 0 && contour.size > SMALLEST_PART && areaOf(children) < HOLES_SHARE * contour.area,
  );
}

/** Several shapes, not all round, cover much of it. */
export function isCrowded({ contour, children }: Nested): boolean {
  const shaped = children.filter((child) => !child.contour.isRound);
  return shaped.length > 1 && areaOf(shaped) > CROWDED * contour.area;
}

/**
 * The rectangles of one size, empty ones included, among which several hold parts, or one does and the size is that
 * of stock. Once the operator has said that there are sheets, being crowded is enough.
 */
export function laidOutSheets(rectangles: Nested[], confirmed: boolean): Nested[] {
  const bySize = groupBy(rectangles, ({ contour }) => sizeOf(contour.box).map(Math.round).join());
  return [...bySize.values()].flatMap((same) => {
    const filled = same.filter((sheet) => holdsParts(sheet.children) || (confirmed && isCrowded(sheet)));
    // Copies of one plate hold the same.
    const layouts = new Set(same.map(({ children }) => Math.round(areaOf(children))));
    const several = layouts.size > 1 && (confirmed || filled.length > 1);
    return filled.length > 0 && (several || isStockSize(same[0].contour.box)) ? same : [];
  });
}
