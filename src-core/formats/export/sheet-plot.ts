import type { CutPlan } from '../../cutting/cut-plan';
import { planCuts } from '../../cutting/plan-cuts';
import { cuttingOf } from '../../cutting/settings';
import { type Box, boxHeight, boxWidth } from '../../geometry/box';
import { type Pose, posePath } from '../../geometry/pose';
import type { Job } from '../../job/job';
import type { SheetLayout } from '../../job/layout';
import type { SheetMetrics } from '../../job/metrics';
import { type Message, say } from '../../message';
import type { ExportOptions } from './options';
import { textPlotter } from './part-texts';
import type { Plot, PlotItem } from './plot';
import { ADDED_STYLES, exportStyler } from './styles';

export interface MeasuredSheet {
  sheet: SheetLayout & { number: number };
  metrics: SheetMetrics;
}

/** Between sheets in one file, as a share of the lower one's width. */
const SHEET_GAP = 0.1;

/** Draws sheets of a verified layout, each above the one before. The first has the corner of its box at the origin. */
export function sheetPlotter(
  job: Job,
  options: ExportOptions,
): (sheets: MeasuredSheet[]) => { plot: Plot; warnings: Message[] } {
  const styleOf = exportStyler(job, options);
  const texts = new Map(job.parts.map((part) => [part.id, textPlotter(part, options.labels, styleOf)]));

  const sheetItems = ({ sheet, metrics: { shape, box } }: MeasuredSheet, plan: CutPlan, bottom: number): PlotItem[] => {
    const shift = { x: -box.minX, y: bottom - box.minY, rotation: 0, mirrored: false };
    const shifted = (pose: Pose): Pose => ({ ...pose, x: pose.x + shift.x, y: pose.y + shift.y });
    const drawn = plan.cuts.map(({ operation, path }) => ({
      ...posePath(path, shift),
      ...styleOf(path.through ? 'hole' : operation, path),
    }));
    const partings = plan.cuts.filter(({ operation }) => operation === 'offcut').length;
    const edges = options.sheetOutline ? [...shape.holes, shape.outline] : [];
    return [
      ...sheet.placements.flatMap((placement) => texts.get(placement.part)?.(shifted(placement)) ?? []),
      ...drawn.slice(0, drawn.length - partings),
      // After the parts, so that a machine that does cut it has finished them first.
      ...edges.map((edge) => ({ ...posePath(edge, shift), ...styleOf('sheet', ADDED_STYLES.sheet) })),
      ...drawn.slice(drawn.length - partings),
    ];
  };

  return (sheets) => {
    const plans = new Map<MeasuredSheet, CutPlan>();
    const box: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
    let next = 0;
    const items = sheets.flatMap((measured) => {
      const plan = plans.get(measured) ?? planCuts(job, measured.sheet, options);
      plans.set(measured, plan);
      const bottom = next;
      const width = boxHeight(measured.metrics.box);
      box.maxX = Math.max(box.maxX, boxWidth(measured.metrics.box));
      box.maxY = bottom + width;
      next = box.maxY + SHEET_GAP * width;
      return sheetItems(measured, plan, bottom);
    });
    const warnings = [...plans].flatMap(([{ sheet }, plan]) =>
      plan.warnings.map((words) => say`Sheet ${sheet.number}: ${words}`),
    );
    return { plot: { box, items, directedCircles: cuttingOf(job).machine !== null }, warnings };
  };
}
