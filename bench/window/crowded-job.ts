import { circlePath } from '../../src-core/geometry/path';
import { pointOnCircle } from '../../src-core/geometry/arc';
import { createJob, type Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { createPart, type PartGeometry, plainGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';

export const PITCH = 60;
const SHAPES = 20;
const ORIGIN = { x: 0, y: 0 };

/** A scalloped flange of 12 to 31 arcs, with a bore and three to five bolt holes. */
function flange(kind: number): PartGeometry {
  const round = (count: number, radius: number): { x: number; y: number }[] =>
    Array.from({ length: count }, (_, k) => pointOnCircle(ORIGIN, radius, (2 * Math.PI * k) / count));
  const vertices = round(12 + kind, 25).map((point, k) => ({ ...point, bulge: k % 2 ? -0.3 : 0.4 }));
  const bolts = round(3 + (kind % 3), 16).map((centre) => circlePath(centre, 2.5));
  return plainGeometry({ vertices, closed: true }, [circlePath(ORIGIN, 6), ...bolts]);
}

/** One sheet with `count` curved, holed parts in rows, each centred on a multiple of the pitch. */
export function crowdedJob(name: string, count: number): { job: Job; layout: Layout } {
  const columns = Math.ceil(Math.sqrt(2 * count));
  const placements = Array.from({ length: count }, (_, i) => ({
    part: i % SHAPES,
    x: PITCH * (1 + (i % columns)),
    y: PITCH * (1 + Math.floor(i / columns)),
    rotation: 90 * (i % 4),
    mirrored: false,
  }));
  const parts = Array.from({ length: Math.min(SHAPES, count) }, (_, id) =>
    createPart(id, `flange ${id + 1}`, flange(id), { quantity: placements.filter(({ part }) => part === id).length }),
  );
  const sheet = {
    kind: 'sheet',
    length: PITCH * (columns + 1),
    width: PITCH * (Math.ceil(count / columns) + 1),
  } as const;
  const job = createJob({ name, parts, stock: [createStock(0, sheet)], spacing: 2, margin: 10 });
  return { job, layout: { sheets: [{ stock: 0, count: 1, placements }], unplaced: [] } };
}
