import { sumOf } from '../collections';
import { blockSavings } from '../cutting/blocks/block-savings';
import { usesCommonLines } from '../cutting/settings';
import { type Box, boxHeight, boxWidth, mergeBoxes } from '../geometry/box';
import { pathBox, pathLength } from '../geometry/path';
import type { Pose } from '../geometry/pose';
import { type Shape, shapeArea } from '../geometry/shape';
import { stockPrice } from '../materials/weight';
import { gapsFor, type Job } from './job';
import type { Layout, SheetLayout } from './layout';
import { isSlit, type PartGeometry } from './part';
import { boxFinder } from './placed-box';
import { stockShape } from './stock';

/** Lengths are millimetres, and areas square millimetres. */
export interface CutMetrics {
  /** Net of holes. */
  partArea: number;
  /** Along outlines, holes and slits. An edge that two parts share counts once. */
  cutLength: number;
  markLength: number;
  /** One for each closed contour, slit and common line. */
  pierces: number;
}

export interface Totals extends CutMetrics {
  parts: number;
  /** The cut length that common lines save. */
  sharedLength: number;
  /** Net of defects. A roll counts as far as it is used. */
  sheetArea: number;
  /** Part area over sheet area, from 0 to 1. */
  utilisation: number;
  /** Null where a price is not known. */
  cost: number | null;
}

/** Of one copy of the sheet. */
export interface SheetMetrics extends Totals {
  /** The material, in the coordinates of the placements. A roll ends one margin past its furthest part. */
  shape: Shape;
  box: Box;
  length: number;
  width: number;
  /** The share of the sheet that the parts span, along x or y, whichever is less. */
  occupied: number;
}

/** Repeated sheets count as often as they are cut. */
export interface LayoutMetrics extends Totals {
  /** In the order of the layout's sheets. */
  perSheet: SheetMetrics[];
  sheets: number;
  unplaced: number;
  /** Utilisation in per cent. */
  density: number;
  /** The mean of the squared sheet utilisations. */
  F: number;
  /** The sheet count, with the emptiest sheet counted only up to one straight cut. */
  K: number;
}

export function partMetrics(geometry: PartGeometry): CutMetrics {
  const slits = geometry.marks.filter((mark) => isSlit(mark, geometry));
  const marks = geometry.marks.filter((mark) => !isSlit(mark, geometry));
  return {
    partArea: shapeArea(geometry),
    cutLength: sumOf([geometry.outline, ...geometry.holes, ...slits], pathLength),
    markLength: sumOf(marks, pathLength),
    pierces: 1 + geometry.holes.length + slits.length,
  };
}

/** Measures many sheets of one job. Every id on a sheet must be in the job. */
export function sheetMeasurer(job: Job): (sheet: SheetLayout) => SheetMetrics {
  const known = new Map(job.parts.map((part) => [part.id, part]));
  const hasBlocks = usesCommonLines(job);
  const measured = new Map<number, CutMetrics & { boxAt: (pose: Pose) => Box }>();
  const measure = (id: number): CutMetrics & { boxAt: (pose: Pose) => Box } => {
    let part = measured.get(id);
    if (part) return part;
    const geometry = known.get(id)?.geometry;
    if (!geometry) throw new RangeError(`Part ${id} is not in the job.`);
    measured.set(id, (part = { ...partMetrics(geometry), boxAt: boxFinder(geometry.outline) }));
    return part;
  };

  return ({ stock: stockId, placements }) => {
    const stock = job.stock.find(({ id }) => id === stockId);
    if (!stock) throw new RangeError(`Stock ${stockId} is not in the job.`);
    const parts = placements.map(({ part }) => measure(part));
    const used = mergeBoxes(placements.map((placement, i) => parts[i].boxAt(placement)));
    const first = known.get(placements[0]?.part);
    const shape = stockShape(stock.form, Math.max(0, used.maxX + gapsFor(job, first).margin));
    const box = pathBox(shape.outline);
    const [length, width, sheetArea] = [boxWidth(box), boxHeight(box), shapeArea(shape)];
    const cuts = addCuts(parts, () => 1);
    const saved = hasBlocks ? blockSavings(job, placements) : { length: 0, pierces: 0 };
    const price = stockPrice(job.materials, stock, first);
    return {
      ...cuts,
      cutLength: cuts.cutLength - saved.length,
      pierces: cuts.pierces - saved.pierces,
      sharedLength: saved.length,
      parts: parts.length,
      shape,
      box,
      length,
      width,
      sheetArea,
      utilisation: ratio(cuts.partArea, sheetArea),
      occupied: parts.length ? Math.min(ratio(boxWidth(used), length), ratio(boxHeight(used), width)) : 0,
      cost: price !== null && stock.form.kind === 'roll' ? (price * length) / 1000 : price,
    };
  };
}

export function sheetMetrics(job: Job, sheet: SheetLayout): SheetMetrics {
  return sheetMeasurer(job)(sheet);
}

export function layoutMetrics(job: Job, layout: Layout): LayoutMetrics {
  const measure = sheetMeasurer(job);
  const sheets = layout.sheets.map((sheet) => ({ metrics: measure(sheet), count: sheet.count }));
  return combineMetrics(
    sheets,
    sumOf(layout.unplaced, ({ count }) => count),
  );
}

/** Of sheets that were measured one by one, with this many parts left over. */
export function combineMetrics(measured: { metrics: SheetMetrics; count: number }[], unplaced: number): LayoutMetrics {
  const perSheet = measured.map(({ metrics }) => metrics);
  const copies = (index: number): number => measured[index].count;
  const total = (value: (sheet: SheetMetrics) => number): number => sumOf(perSheet, (one, i) => value(one) * copies(i));
  const cuts = addCuts(perSheet, copies);
  const sheets = total(() => 1);
  const sheetArea = total((sheet) => sheet.sheetArea);
  const utilisation = ratio(cuts.partArea, sheetArea);
  const emptiest = perSheet.toSorted((a, b) => a.utilisation - b.utilisation || a.occupied - b.occupied).at(0);
  return {
    ...cuts,
    perSheet,
    sheets,
    parts: total((sheet) => sheet.parts),
    sharedLength: total((sheet) => sheet.sharedLength),
    unplaced,
    sheetArea,
    utilisation,
    cost: perSheet.some(({ cost }) => cost === null) ? null : total(({ cost }) => cost ?? 0),
    density: 100 * utilisation,
    F: total((sheet) => sheet.utilisation ** 2) / (sheets || 1),
    K: emptiest ? sheets - 1 + emptiest.occupied : 0,
  };
}

function addCuts(items: CutMetrics[], copies: (index: number) => number): CutMetrics {
  const total = (key: keyof CutMetrics): number => sumOf(items, (item, i) => item[key] * copies(i));
  return {
    partArea: total('partArea'),
    cutLength: total('cutLength'),
    markLength: total('markLength'),
    pierces: total('pierces'),
  };
}

function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}
