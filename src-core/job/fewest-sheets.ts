// A number of sheets that no layout can go below, whatever the method and the time.
import { groupBy, sumOf } from '../collections';
import { usesCommonLines } from '../cutting/settings';
import { boxHeight, boxWidth } from '../geometry/box';
import { pathArea, pathBox } from '../geometry/path';
import { shapeArea } from '../geometry/shape';
import { gapsFor, type Job, orderedQuantity } from './job';
import type { Part } from './part';
import { materialKey, materialSuits, type Stock, stockShape } from './stock';

/** Covers the verifier's tolerance, so that an exact fit never counts as one sheet more. */
const SLACK = 1e-4;

export function fewestSheets(job: Job): number {
  const ordered = job.parts.filter((part) => !part.filler && orderedQuantity(job, part) > 0);
  return sumOf([...groupBy(ordered, materialKey).values()], (parts) => fewestForMaterial(job, parts));
}

/** Each part takes half the spacing around it, and each sheet offers as much beyond its margin. */
function fewestForMaterial(job: Job, parts: Part[]): number {
  const gaps = gapsFor(job, parts[0]);
  const spacing = usesCommonLines(job) ? 0 : gaps.spacing;
  const roomOf = ({ form }: Stock): number => {
    const box = pathBox(stockShape(form, Infinity).outline);
    return (boxWidth(box) + spacing - 2 * gaps.margin) * (boxHeight(box) + spacing - 2 * gaps.margin);
  };
  const room = Math.max(...job.stock.filter((stock) => materialSuits(parts[0], stock)).map(roomOf));
  const smallest = parts.reduce(
    (least, { geometry }) => Math.min(least, Math.abs(pathArea(geometry.outline))),
    Infinity,
  );
  const areaTaken = ({ geometry: { outline, holes } }: Part): number => {
    const usable = job.partsInHoles ? holes.filter((hole) => Math.abs(pathArea(hole)) > smallest * (1 - SLACK)) : [];
    // By the Brunn-Minkowski inequality, no shape gains less from growing than a disc of its area.
    return (Math.sqrt(shapeArea({ outline, holes: usable })) + (Math.sqrt(Math.PI) * spacing) / 2) ** 2;
  };
  const needed = sumOf(parts, (part) => orderedQuantity(job, part) * areaTaken(part));
  return room > 0 ? Math.max(1, Math.ceil((needed / room) * (1 - SLACK))) : 0;
}
