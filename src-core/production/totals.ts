import { sumOf } from '../collections';
import type { Job } from '../job/job';
import type { Unplaced } from '../job/layout';
import { combineMetrics, type LayoutMetrics, sheetMeasurer } from '../job/metrics';
import type { JobSheet } from './job-sheets';

/** Of the whole job, cut sheets included. `perSheet` is in the order of `sheets`. */
export function jobMetrics(sheets: JobSheet[], unplaced: Unplaced[]): LayoutMetrics {
  const measurers = new Map<Job, ReturnType<typeof sheetMeasurer>>();
  const measured = sheets.map(({ job, sheet }) => {
    const measure = measurers.get(job) ?? sheetMeasurer(job);
    measurers.set(job, measure);
    return { metrics: measure(sheet), count: sheet.count };
  });
  return combineMetrics(
    measured,
    sumOf(unplaced, ({ count }) => count),
  );
}
