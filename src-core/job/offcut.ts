import { cuttingOf } from '../cutting/settings';
import { type Box, boxAround, boxCentre, boxCorners, boxHeight, boxWidth, growBox, mergeBoxes } from '../geometry/box';
import { difference, intersection, offset, type Region } from '../geometry/clipper';
import { flattenPath, pathBox, polygonPath } from '../geometry/path';
import { posePath } from '../geometry/pose';
import { counterClockwise, ringArea, ringContains } from '../geometry/ring';
import { type Shape, shapeArea } from '../geometry/shape';
import { type Job, sheetGaps } from './job';
import type { SheetLayout } from './layout';
import { boxFinder } from './placed-box';
import { stockShape } from './stock';

/** The largest piece that one straight cut, square to the sheet and a spacing clear of every part, leaves unused. */
export interface Offcut {
  /** Where it lies on the sheet. Its holes are the defects that it inherits. */
  shape: Shape;
  box: Box;
  length: number;
  width: number;
  area: number;
}

/** Millimetres. */
const CHORD_TOLERANCE = 0.02;
/** A strip narrower than this share of the sheet's shorter side is scrap. */
const NARROWEST = 0.04;

/** Null for a roll, which is simply cut to length, and where nothing worth keeping is left. */
export function cleanOffcut(job: Job, sheet: SheetLayout): Offcut | null {
  const form = job.stock.find(({ id }) => id === sheet.stock)?.form;
  if (!form || form.kind === 'roll' || sheet.placements.length === 0) return null;
  const material = stockShape(form, 0);
  const whole = pathBox(material.outline);
  const { spacing, margin } = sheetGaps(job, sheet);
  // The cut that parts the offcut from the sheet takes a kerf, and so does the cut around the nearest part.
  const used = growBox(usedBox(job, sheet), Math.max(spacing, 2 * cuttingOf(job).kerf));
  const narrowest = Math.max(2 * margin, NARROWEST * Math.min(boxWidth(whole), boxHeight(whole)));
  const wideEnough = (box: Box): boolean => Math.min(boxWidth(box), boxHeight(box)) > narrowest;

  const sides = [{ minX: used.maxX }, { minY: used.maxY }, { maxX: used.minX }, { maxY: used.minY }]
    .map((cut) => ({ ...whole, ...cut }))
    .filter(wideEnough);
  const pieces = sides.flatMap((side): Shape[] =>
    form.kind === 'sheet' ? [{ outline: polygonPath(boxCorners(side)), holes: [] }] : piecesWithin(material, side),
  );
  const offcuts = pieces.map((shape): Offcut => {
    const box = pathBox(shape.outline);
    return { shape, box, length: boxWidth(box), width: boxHeight(box), area: shapeArea(shape) };
  });
  return offcuts.filter(({ box }) => wideEnough(box)).sort((a, b) => b.area - a.area)[0] ?? null;
}

/** The offcut as stock for a later job, with the corner of its box at the origin. */
export function offcutRemnant({ shape, box }: Offcut): Shape {
  const toOrigin = { x: -box.minX, y: -box.minY, rotation: 0, mirrored: false };
  return { outline: posePath(shape.outline, toOrigin), holes: shape.holes.map((hole) => posePath(hole, toOrigin)) };
}

function usedBox(job: Job, { placements }: SheetLayout): Box {
  const boxAt = new Map(job.parts.map(({ id, geometry }) => [id, boxFinder(geometry.outline)]));
  return mergeBoxes(placements.flatMap((placement) => boxAt.get(placement.part)?.(placement) ?? []));
}

function piecesWithin(material: Shape, side: Box): Shape[] {
  const rings = intersection(regionInside(material), [boxCorners(side)]);
  const holes = rings.filter((ring) => ringArea(ring) < 0);
  // A hole's corner may touch its outline, but the middle of its edge cannot.
  return rings
    .filter((ring) => ringArea(ring) > 0)
    .map((ring) => ({
      outline: polygonPath(ring),
      holes: holes.filter((hole) => ringContains(ring, boxCentre(boxAround(hole.slice(0, 2))))).map(polygonPath),
    }));
}

/** Chords cut across hollows and defects, so curved material shrinks by as much: it never claims what is not there. */
function regionInside({ outline, holes }: Shape): Region {
  const paths = [outline, ...holes];
  const [outer, ...inner] = paths.map((path) => counterClockwise(flattenPath(path, CHORD_TOLERANCE)));
  const region = difference([outer], inner);
  const curved = paths.some(({ vertices }) => vertices.some(({ bulge }) => bulge !== 0));
  return curved ? offset(region, -1.5 * CHORD_TOLERANCE, CHORD_TOLERANCE / 4) : region;
}
