import { type Box, boxHeight, boxWidth } from '../../geometry/box';
import { posePath } from '../../geometry/pose';
import type { Job } from '../../job/job';
import type { SheetLayout } from '../../job/layout';
import type { SheetMetrics } from '../../job/metrics';
import { boxFinder } from '../../job/placed-box';
import { cuttingOrder } from './cutting-order';
import { exportLayering } from './layers';
import type { ExportOptions } from './options';
import { partPlotter } from './part-plot';
import { type Plot, type PlotItem, SHEET_LAYER } from './plot';

export interface MeasuredSheet {
  sheet: SheetLayout;
  metrics: SheetMetrics;
}

/** Between sheets in one file, as a share of the lower one's width. */
const SHEET_GAP = 0.1;

/** Draws sheets of a verified layout, each above the one before. The first has the corner of its box at the origin. */
export function sheetPlotter(job: Job, options: ExportOptions): (sheets: MeasuredSheet[]) => Plot {
  const layered = exportLayering(job, options);
  const parts = new Map(
    job.parts.map(({ id, name, geometry }) => {
      const plot = partPlotter(layered(geometry), options.labels ? name || `part ${id}` : null);
      return [id, { plot, boxAt: boxFinder(geometry.outline), hasHoles: geometry.holes.length > 0 }];
    }),
  );

  const sheetItems = ({ sheet, metrics: { shape, box } }: MeasuredSheet, bottom: number): PlotItem[] => {
    const shift = { x: -box.minX, y: bottom - box.minY, rotation: 0, mirrored: false };
    const placed = sheet.placements.flatMap((placement) => {
      const part = parts.get(placement.part);
      const pose = { ...placement, x: placement.x + shift.x, y: placement.y + shift.y };
      return part ? { ...part, pose, box: part.boxAt(pose) } : [];
    });
    const edges = options.sheetOutline ? [...shape.holes, shape.outline] : [];
    return [
      ...cuttingOrder(placed).flatMap(({ plot, pose }) => plot(pose)),
      // Last, so that a machine that does cut it has finished the parts first.
      ...edges.map((edge) => ({ ...posePath(edge, shift), layer: SHEET_LAYER, color: 8 })),
    ];
  };

  return (sheets) => {
    const box: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
    let next = 0;
    const items = sheets.flatMap((measured) => {
      const bottom = next;
      const width = boxHeight(measured.metrics.box);
      box.maxX = Math.max(box.maxX, boxWidth(measured.metrics.box));
      box.maxY = bottom + width;
      next = box.maxY + SHEET_GAP * width;
      return sheetItems(measured, bottom);
    });
    return { box, items };
  };
}
