import { expect } from 'vitest';
import { circlePath, polygonPath } from '../../src-core/geometry/path';
import { createJob, type Job } from '../../src-core/job/job';
import { layoutMetrics } from '../../src-core/job/metrics';
import type { NestRequest, SearchOptions } from '../../src-core/job/nest-request';
import { createPart, type Part, type PartGeometry, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock, type Stock } from '../../src-core/job/stock';
import { verifyLayout } from '../../src-core/job/verify';
import { nestInProcess } from './nest-in-process';

export const outline = (...points: number[][]) => polygonPath(points.map(([x, y]) => ({ x, y })));
export const polygon = (...points: number[][]) => plainGeometry(outline(...points));
export const frame = (side: number, hole: number) =>
  plainGeometry(rectanglePath(side, side), [circlePath({ x: side / 2, y: side / 2 }, hole / 2)]);

export const sheet = (length: number, width: number, settings: Partial<Stock> = {}) =>
  createStock(0, { kind: 'sheet', length, width }, settings);
export const roll = (width: number) => createStock(0, { kind: 'roll', width });

export function jobOf(parts: [PartGeometry, number?, Partial<Part>?][], stock: Stock[], settings: Partial<Job> = {}) {
  return createJob({
    parts: parts.map(([geometry, quantity = 1, more], id) =>
      createPart(id, `part ${id}`, geometry, { quantity, ...more }),
    ),
    stock: stock.map((one, id) => ({ ...one, id })),
    ...settings,
  });
}

/** Nests under a work limit, and insists on a layout that the verifier passes. */
export function nestVerified(job: Job, options: Partial<SearchOptions> = {}, start?: NestRequest['start']) {
  const { layout, outcome } = nestInProcess(job, options, start);
  expect(verifyLayout(job, layout!)).toEqual([]);
  return { layout: layout!, outcome, ...layoutMetrics(job, layout!) };
}
