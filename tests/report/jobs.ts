// Layouts for paperwork, laid out in rows.
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { writeJobFile } from '../../src-core/formats/job-file';
import { circlePath } from '../../src-core/geometry/path';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { createPart, type Part, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { createProduction, type JobState } from '../../src-core/production/production';
import { at, jobFor, layoutOf, plate } from '../canvas/plates';

export const stateOf = (job: Job, layout: Layout) => ({ job, layout, production: createProduction('test') });

export const jobFileOf = (state: JobState) =>
  writeJobFile({ ...state, unit: 'mm', search: DEFAULT_SEARCH, export: DEFAULT_EXPORT, stale: false });

export const sheetStock = (length: number, width: number, settings = {}) => [
  createStock(0, { kind: 'sheet', length, width }, settings),
];

/** Two orders on 1000 × 500 × 2 steel sheets at 50 each: sheet 1 is cut twice, and sheet 2 once. */
export function twoOrders(settings: Partial<Job> = {}) {
  const layout = layoutOf([2, at(0, 10, 10), at(1, 420, 10), at(1, 420, 220)], [1, at(0, 10, 10)]);
  const parts = [
    plate(0, 400, 400, { name: 'Lid', order: 'A-17', customer: 'Acme', due: '2031-03-09' }),
    plate(1, 200, 200, { name: 'Foot', order: 'B-2', customer: 'Borg', due: '2031-03-01' }),
  ];
  const stock = sheetStock(1000, 500, { cost: 50, material: 'Steel', thickness: 2 });
  return stateOf(jobFor(layout, parts, { stock, ...settings }), layout);
}

/** Squares of this side on a 3000 × 1500 sheet, taking `kinds` numbers in turn. */
export function crowded(count: number, kinds: number, side: number, perRow = 40) {
  const pitch = side + 5;
  const placements = Array.from({ length: count }, (_, i) =>
    at(i % kinds, 10 + pitch * (i % perRow), 10 + pitch * Math.floor(i / perRow)),
  );
  const layout = layoutOf([1, ...placements]);
  const parts = Array.from({ length: kinds }, (_, id) => plate(id, side, side));
  return stateOf(jobFor(layout, parts, { stock: sheetStock(3000, 1500) }), layout);
}

/** A 2400 × 1200 panel with twice `rows` squared holes. */
export function perforatedPanel(id: number, rows: number): Part {
  const pitch = 1100 / rows;
  const holes = Array.from({ length: 2 * rows * rows }, (_, i) =>
    circlePath({ x: 100 + pitch * Math.floor(i / rows), y: 50 + pitch * (i % rows) }, pitch / 3),
  );
  return createPart(id, `panel ${id}`, plainGeometry(rectanglePath(2400, 1200), holes));
}
