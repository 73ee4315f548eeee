// What a machine would get: a layout is exported, read again by the importer, and compared with the job.
import { cuttingOf, usesCommonLines } from '../src-core/cutting/settings';
import { importDrawing } from '../src-core/drawing/import-drawing';
import { readDocument } from '../src-core/formats/dxf-in/document';
import { explode } from '../src-core/formats/dxf-in/explode';
import { exportLayout } from '../src-core/formats/export/export-layout';
import { type Path, pathArea, pathBox } from '../src-core/geometry/path';
import { posePath } from '../src-core/geometry/pose';
import type { Shape } from '../src-core/geometry/shape';
import type { Job } from '../src-core/job/job';
import type { Layout, SheetLayout } from '../src-core/job/layout';
import { sheetMetrics } from '../src-core/job/metrics';
import { messageText } from '../src-core/message';
import { MM_PER_UNIT } from '../src-core/units';
import { paperCutFaults } from './paper-cut';

/** In millimetres. */
const SAME_PLACE = 1e-4;
/** The importer joins ends that are nearer than this, so it cannot be asked to tell touching parts apart. */
const LEAST_SPACING = 0.1;
/** The answers to what the importer may ask, as it does of a small part in a hole. */
const ALL_ARE_PARTS = { border: 'keep', islands: 'parts', concentric: 'parts', doubledLines: 'keep' } as const;

/** The seed chooses the DXF version and the unit. */
export function readBackFaults(job: Job, layout: Layout, seed: number): string[] {
  const unit = seed % 3 === 0 ? 'in' : 'mm';
  const files = exportLayout(job, layout, { format: seed % 2 === 0 ? 'dxf-r12' : 'dxf-r2000', unit });
  return files.flatMap(({ name, bytes, warnings, sheets: [index] }) => {
    const placed = placedShapes(job, layout.sheets[index]);
    const { curves } = explode(readDocument(bytes), MM_PER_UNIT[unit]);
    const contours = curves.map(({ stroke }) => stroke);
    if (usesCommonLines(job)) {
      const failedChecks = warnings
        .map((words) => messageText(words))
        .filter((text) => text.includes('failed their check'));
      return [...failedChecks, ...paperCutFaults(contours, placed, cuttingOf(job).kerf)].map(
        (fault) => `${name}: ${fault}`,
      );
    }
    if (!pairOff(placed.flatMap(contoursOf), contours, samePath)) return `${name}: its contours are not the layout's`;
    if (job.spacing < LEAST_SPACING) return [];

    const { parts } = importDrawing(name, bytes, { unit, ...ALL_ARE_PARTS });
    const found = parts.flatMap(({ geometry, copies }) => [geometry, ...copies]);
    const sameShape = (a: Shape, b: Shape): boolean => pairOff(contoursOf(a), contoursOf(b), samePath);
    return pairOff(placed, found, sameShape)
      ? []
      : `${name}: ${placed.length} parts read back as ${found.length} others`;
  });
}

function placedShapes(job: Job, sheet: SheetLayout): Shape[] {
  const { minX, minY } = sheetMetrics(job, sheet).box;
  return sheet.placements.flatMap((placement) => {
    const pose = { ...placement, x: placement.x - minX, y: placement.y - minY };
    const shape = job.parts.find(({ id }) => id === placement.part)?.geometry;
    return shape
      ? { outline: posePath(shape.outline, pose), holes: shape.holes.map((hole) => posePath(hole, pose)) }
      : [];
  });
}

function contoursOf({ outline, holes }: Shape): Path[] {
  return [outline, ...holes];
}

function samePath(a: Path, b: Path): boolean {
  const [boxA, boxB] = [a, b].map((path) => Object.values(pathBox(path)));
  const sameArea = Math.abs(Math.abs(pathArea(a) / pathArea(b)) - 1) < 1e-5;
  return a.closed === b.closed && sameArea && boxA.every((side, i) => Math.abs(side - boxB[i]) < SAME_PLACE);
}

/** Whether each of one list has its own match in the other, with none to spare. */
function pairOff<T>(wanted: T[], found: T[], same: (a: T, b: T) => boolean): boolean {
  const spare = new Set(found);
  const matched = wanted.every((one) => [...spare].some((other) => same(one, other) && spare.delete(other)));
  return matched && spare.size === 0;
}
