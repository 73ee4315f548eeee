import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { writeJobFile } from '../../src-core/formats/job-file';
import { createJob } from '../../src-core/job/job';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { createPart, rectangleGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { createProduction } from '../../src-core/production/production';
import { at } from '../output/demo-job';

export const STEEL = { material: 'Steel', thickness: 3 };
export const STAINLESS = { material: 'Stainless', thickness: 2 };
export const SHEET = { kind: 'sheet', length: 1000, width: 500 } as const;

export const plate = (id, name, length, width, settings = {}) =>
  createPart(id, name, rectangleGeometry(length, width), { ...STEEL, ...settings });

/** Four steel sheets of a door each, all different, and a stainless sheet with room to spare. Sheet 1 is cut twice. */
export function shopJob() {
  const job = createJob({
    name: 'PO-17',
    parts: [
      plate(0, 'Door A', 700, 470, { quantity: 2 }),
      plate(1, 'Door B', 690, 470),
      plate(2, 'Door C', 680, 470),
      plate(3, 'Door D', 670, 470),
      plate(4, 'Tab', 100, 80, { quantity: 2 }),
      plate(5, 'Cover', 300, 200, { ...STAINLESS, quantity: 2 }),
    ],
    stock: [
      createStock(0, SHEET, { ...STEEL, count: 9, cost: 50 }),
      createStock(1, SHEET, { ...STAINLESS, count: 4, cost: 120 }),
    ],
    spacing: 5,
    margin: 10,
  });
  const sheet = (stock, count, ...placements) => ({ stock, count, placements });
  const sheets = [
    sheet(0, 2, at(0, 10, 10)),
    sheet(0, 1, at(1, 10, 10)),
    sheet(0, 1, at(2, 10, 10), at(4, 700, 10), at(4, 700, 100)),
    sheet(0, 1, at(3, 10, 10)),
    sheet(1, 1, at(5, 10, 10), at(5, 10, 220)),
  ];
  return { job, layout: { sheets, unplaced: [] }, production: createProduction('shop') };
}

export function jobText(state) {
  return writeJobFile({ unit: 'mm', search: DEFAULT_SEARCH, export: DEFAULT_EXPORT, stale: false, ...state });
}
