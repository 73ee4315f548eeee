// One sheet as the cutting stage sees it.
import { type Box, mergeBoxes } from '../geometry/box';
import { pathBox } from '../geometry/path';
import type { Shape } from '../geometry/shape';
import { type Job, sheetGaps } from '../job/job';
import type { Placement, SheetLayout } from '../job/layout';
import { type Part, type PartGeometry, partNumber, type Stroke } from '../job/part';
import { stockShape } from '../job/stock';
import { clampZonesOf } from './clamp-zones';
import { poseContour, withMaterialOnLeft } from './contours';

/** Its contours are where they lie on the sheet, with the material on their left. */
export interface PartOnSheet extends Shape<Stroke> {
  part: Part;
  placement: Placement;
}

export interface SheetToCut {
  job: Job;
  layout: SheetLayout;
  /** In the order of the placements. */
  parts: PartOnSheet[];
  /** The box about the parts. */
  used: Box;
  /** A roll ends one margin past its furthest part. */
  material: Shape;
  isRoll: boolean;
  clampZones: Box[];
}

const NAMES_SHOWN = 3;

const woundShapes = new WeakMap<PartGeometry, Shape<Stroke>>();

/** Every id on the sheet must be in the job. */
export function sheetToCut(job: Job, layout: SheetLayout): SheetToCut {
  const form = job.stock.find(({ id }) => id === layout.stock)?.form;
  if (!form) throw new RangeError(`Stock ${layout.stock} is not in the job.`);
  const known = new Map(job.parts.map((part) => [part.id, part]));
  const parts = layout.placements.map((placement): PartOnSheet => {
    const part = known.get(placement.part);
    if (!part) throw new RangeError(`Part ${placement.part} is not in the job.`);
    const { outline, holes } = woundShape(part.geometry);
    return {
      part,
      placement,
      outline: poseContour(outline, placement),
      holes: holes.map((hole) => poseContour(hole, placement)),
    };
  });
  const used = mergeBoxes(parts.map(({ outline }) => pathBox(outline)));
  const material = stockShape(form, Math.max(0, used.maxX + sheetGaps(job, layout).margin));
  return { job, layout, parts, used, material, isRoll: form.kind === 'roll', clampZones: clampZonesOf(job, form) };
}

/** Such as `"bracket", "lid" and 3 more`. */
export function namesOf({ parts }: SheetToCut, placements: Iterable<number>): string {
  const names = new Set([...placements].map((i) => `"${parts[i].part.name || `part ${partNumber(parts[i].part)}`}"`));
  const more = names.size > NAMES_SHOWN ? ` and ${names.size - NAMES_SHOWN} more` : '';
  return [...names].slice(0, NAMES_SHOWN).join(', ') + more;
}

function woundShape(geometry: PartGeometry): Shape<Stroke> {
  let shape = woundShapes.get(geometry);
  if (shape) return shape;
  const holes = geometry.holes.map((hole) => withMaterialOnLeft(hole, 'hole'));
  woundShapes.set(geometry, (shape = { outline: withMaterialOnLeft(geometry.outline, 'outline'), holes }));
  return shape;
}
