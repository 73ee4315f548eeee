import { expect } from 'vitest';
import { polygonPath } from '../../src-core/geometry/path';
import { createJob, type Job } from '../../src-core/job/job';
import { layoutMetrics } from '../../src-core/job/metrics';
import type { SearchOptions } from '../../src-core/job/nest-request';
import { createPart, type Part, type PartGeometry, plainGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { verifyLayout } from '../../src-core/job/verify';
import { createEngine } from '../../src-solver/engine/engine';
import { createProblems } from '../../src-solver/run/materials';
import { nestInProcess } from '../solver/nest-in-process';

/** From x, y, x, y... */
export function pathThrough(...numbers: number[]) {
  return polygonPath(numbers.flatMap((x, i) => (i % 2 ? [] : [{ x, y: numbers[i + 1] }])));
}

export function plate(...numbers: number[]) {
  return plainGeometry(pathThrough(...numbers));
}

export function jobOnSheets(length: number, width: number, parts: [PartGeometry, Partial<Part>?][], count?: number) {
  return createJob({
    parts: parts.map(([geometry, settings], id) => createPart(id, `part ${id}`, geometry, settings)),
    stock: [createStock(0, { kind: 'sheet', length, width }, { count: count ?? null })],
  });
}

export function problemFor(job: Job) {
  return createProblems(job, [], createEngine(job, 40))[0];
}

export function nestVerified(job: Job, options: Partial<SearchOptions>) {
  const { layout, outcome } = nestInProcess(job, options);
  expect(verifyLayout(job, layout!)).toEqual([]);
  return { layout: layout!, outcome, ...layoutMetrics(job, layout!) };
}

/** A 100 by 100 sheet, cut into five. */
export const JIGSAW = [
  plate(0, 0, 62, 0, 50, 36, 0, 22),
  plate(62, 0, 100, 0, 100, 50, 50, 36),
  plate(0, 22, 50, 36, 28, 100, 0, 100),
  plate(50, 36, 100, 50, 64, 68),
  plate(50, 36, 64, 68, 100, 50, 100, 100, 28, 100),
];
