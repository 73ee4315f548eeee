import { machineSchema } from '../../src-core/cutting/machine';
import { NO_CUTTING_SETTINGS } from '../../src-core/cutting/settings';
import { polygonPath } from '../../src-core/geometry/path';
import { createJob } from '../../src-core/job/job';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { createPart, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { runThreadWithBlocks } from '../../src-solver/blocks/block-search';

export const KERF = 0.5;

export const polygon = (corners: string) =>
  polygonPath(corners.split(' ').map((corner) => ({ x: +corner.split(',')[0], y: +corner.split(',')[1] })));

export const PLATE = rectanglePath(60, 40);

export const machine = (values = {}) => machineSchema.parse({ name: 'Ours', kerf: KERF, ...values });

/** Each part is its outline, quantity and holes. Common lines are on. */
export function jobOf(parts, cutting = {}, settings = {}) {
  return createJob({
    parts: parts.map(([outline, quantity, holes = []], id) =>
      createPart(id, `part ${id}`, plainGeometry(outline, holes), { quantity }),
    ),
    stock: [createStock(0, { kind: 'sheet', length: 500, width: 300 })],
    spacing: 5,
    margin: 10,
    cutting: { ...NO_CUTTING_SETTINGS, kerf: KERF, commonLines: true, ...cutting },
    ...settings,
  });
}

export const at = (part, x, y, rotation = 0, mirrored = false) => ({ part, x, y, rotation, mirrored });

export const sheetOf = (placements) => ({ stock: 0, count: 1, placements });

export const layoutOf = (placements) => ({ sheets: [sheetOf(placements)], unplaced: [] });

/** Of part 0, as a PLATE. */
export const plateGrid = (columns, rows, gap = KERF) =>
  Array.from({ length: columns * rows }, (_, i) =>
    at(0, 20 + (i % columns) * (60 + gap), 20 + Math.floor(i / columns) * (40 + gap)),
  );

/** Every layout that one thread sends, under a work limit. */
export function nestAll(job, work = 1, start?) {
  const request = { job, options: { ...DEFAULT_SEARCH, seconds: null, work }, start };
  const layouts = [];
  runThreadWithBlocks(
    { request, channel: '', thread: { index: 0, count: 1 }, attempt: 0, began: Date.now() },
    { receive: () => undefined, send: (message) => message.type === 'candidate' && layouts.push(message.layout) },
  );
  return layouts;
}

export const nest = (job, work?, start?) => nestAll(job, work, start).at(-1);
