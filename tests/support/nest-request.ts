import { polygonPath } from '../../src-core/geometry/path';
import { createJob } from '../../src-core/job/job';
import { DEFAULT_SEARCH, type NestRequest } from '../../src-core/job/nest-request';
import { createPart, discGeometry, plainGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';

/** A small job on a roll that no search can prove finished. With null seconds it runs until stopped. */
export function nestRequest(seconds: number | null): NestRequest {
  const corners = [0, 0, 90, 0, 90, 20, 35, 30, 25, 70, 0, 60];
  const hook = polygonPath(corners.flatMap((x, index) => (index % 2 ? [] : [{ x, y: corners[index + 1] }])));
  const parts = [
    createPart(0, 'hook', plainGeometry(hook), { quantity: 7 }),
    createPart(1, 'disc', discGeometry(45), { quantity: 5 }),
  ];
  const job = createJob({ parts, stock: [createStock(0, { kind: 'roll', width: 200 })], spacing: 2 });
  return { job, options: { ...DEFAULT_SEARCH, seconds, threads: 2 } };
}
