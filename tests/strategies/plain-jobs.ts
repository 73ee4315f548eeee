import { expect } from 'vitest';
import { polygonPath } from '../../src-core/geometry/path';
import { createJob, type Job } from '../../src-core/job/job';
import type { NestRequest, SearchOptions } from '../../src-core/job/nest-request';
import { layoutMetrics } from '../../src-core/job/metrics';
import { createPart, plainGeometry } from '../../src-core/job/part';
import { createStock, type StockForm } from '../../src-core/job/stock';
import { verifyLayout } from '../../src-core/job/verify';
import { nestInProcess } from '../solver/nest-in-process';

export const SQUARE_SHEET: StockForm = { kind: 'sheet', length: 100, width: 100 };

/** Each part is its corners, as "x,y x,y ...", and its quantity. None may turn. */
export function polygonJob(parts: [string, number][], form: StockForm, count: number | null = null): Job {
  return createJob({
    parts: parts.map(([corners, quantity], id) => {
      const points = corners.split(' ').map((pair) => pair.split(',').map(Number));
      const geometry = plainGeometry(polygonPath(points.map(([x, y]) => ({ x, y }))));
      return createPart(id, `part ${id}`, geometry, { quantity, rotation: { kind: 'step', degrees: 360 } });
    }),
    stock: [createStock(0, form, { count })],
  });
}

export function oblong(length: number, width: number): string {
  return `0,0 ${length},0 ${length},${width} 0,${width}`;
}

/** Fails unless the result passes the verifier. */
export function nestSoundly(job: Job, options: Partial<SearchOptions>, start?: NestRequest['start']) {
  const { layout, outcome } = nestInProcess(job, options, start);
  expect(verifyLayout(job, layout!)).toEqual([]);
  return { layout: layout!, outcome, metrics: layoutMetrics(job, layout!) };
}
