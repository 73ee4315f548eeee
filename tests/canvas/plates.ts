// Small jobs whose right answers can be worked out by eye.
import { createJob, type Job } from '../../src-core/job/job';
import type { Layout, Placement } from '../../src-core/job/layout';
import { createPart, type Part, rectangleGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';

export const at = (part: number, x: number, y: number, rotation = 0): Placement => ({
  part,
  x,
  y,
  rotation,
  mirrored: false,
});

export const plate = (id: number, length: number, width: number, settings: Partial<Part> = {}) =>
  createPart(id, `plate ${id}`, rectangleGeometry(length, width), settings);

/** On 1000 × 500 sheets with spacing 5 and margin 10, and quantities to match the layout. */
export function jobFor(layout: Layout, parts: Part[], settings: Partial<Job> = {}): Job {
  const entries = [
    ...layout.sheets.flatMap(({ placements, count }) => placements.map(({ part }) => ({ part, count }))),
    ...layout.unplaced,
  ];
  const quantity = (id: number) => entries.reduce((sum, { part, count }) => sum + (part === id ? count : 0), 0);
  return createJob({
    name: 'Plates',
    parts: parts.map((part) => ({ ...part, quantity: quantity(part.id) })),
    stock: [createStock(0, { kind: 'sheet', length: 1000, width: 500 })],
    spacing: 5,
    margin: 10,
    ...settings,
  });
}

export const layoutOf = (...sheets: [count: number, ...placements: Placement[]][]): Layout => ({
  sheets: sheets.map(([count, ...placements]) => ({ stock: 0, count, placements })),
  unplaced: [],
});
