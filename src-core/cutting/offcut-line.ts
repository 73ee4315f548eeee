// The straight cut that parts the offcut from a sheet, or the used length from a roll. It is cut with no offset.
import { type Box, boxAround } from '../geometry/box';
import { type Path, pathBox } from '../geometry/path';
import { cleanOffcut } from '../job/offcut';
import { openPath, spansOf } from './contours';
import { cuttingOf } from './settings';
import type { SheetToCut } from './sheet-to-cut';

/** In millimetres. Curved remnants are rounded to a grid this fine. */
const ON_LINE = 1e-3;

type Range = [low: number, high: number];

/** A line of constant x or y, and the stretches of it to cut. */
interface Parting {
  axis: 'x' | 'y';
  at: number;
  ranges: Range[];
}

/** `interrupted` says that the lines stop short of a clamp zone. */
export function offcutLines(sheet: SheetToCut): { lines: Path[]; interrupted: boolean } {
  const parting = sheet.isRoll ? rollEnd(sheet) : offcutEdge(sheet);
  if (!parting) return { lines: [], interrupted: false };
  const { axis, at } = parting;
  const reach = cuttingOf(sheet.job).kerf / 2;
  const clamped = sheet.clampZones
    .filter((zone) => at > rangeOf(zone, axis)[0] - reach && at < rangeOf(zone, axis)[1] + reach)
    .map((zone) => rangeOf(zone, axis === 'x' ? 'y' : 'x'));
  const ranges = clamped.reduce((left, [low, high]) => without(left, [low - reach, high + reach]), parting.ranges);
  return {
    lines: ranges.map((range) =>
      openPath(range.map((along) => (axis === 'x' ? { x: at, y: along } : { x: along, y: at }))),
    ),
    interrupted: String(ranges) !== String(parting.ranges),
  };
}

function rollEnd({ job, material }: SheetToCut): Parting {
  const box = pathBox(material.outline);
  return { axis: 'x', at: box.maxX + cuttingOf(job).kerf / 2, ranges: [rangeOf(box, 'y')] };
}

/** The kerf is taken from the used side, as far as that keeps it clear of the parts. */
function offcutEdge({ job, layout, used }: SheetToCut): Parting | null {
  const offcut = cleanOffcut(job, layout);
  if (!offcut) return null;
  const reach = cuttingOf(job).kerf / 2;
  const partings = (['x', 'y'] as const).flatMap((axis): Parting[] => {
    const [[low, high], [usedLow, usedHigh]] = [rangeOf(offcut.box, axis), rangeOf(used, axis)];
    const beyond = low >= usedHigh - ON_LINE;
    if (!beyond && high > usedLow + ON_LINE) return [];
    const edge = beyond ? low : high;
    const ranges = spansOf(offcut.shape.outline)
      .filter(({ from, to }) => Math.abs(from[axis] - edge) < ON_LINE && Math.abs(to[axis] - edge) < ON_LINE)
      .map(({ from, to }) => rangeOf(boxAround([from, to]), axis === 'x' ? 'y' : 'x'));
    const at = beyond ? Math.max(low - reach, usedHigh + reach) : Math.min(high + reach, usedLow - reach);
    return ranges.length > 0 ? [{ axis, at, ranges }] : [];
  });
  return partings[0] ?? null;
}

function rangeOf(box: Box, axis: 'x' | 'y'): Range {
  return axis === 'x' ? [box.minX, box.maxX] : [box.minY, box.maxY];
}

function without(ranges: Range[], [from, to]: Range): Range[] {
  const pieces = ranges.flatMap(([low, high]): Range[] => [
    [low, Math.min(high, from)],
    [Math.max(low, to), high],
  ]);
  return pieces.filter(([low, high]) => high - low > ON_LINE);
}
