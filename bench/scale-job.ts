import { createJob, type Job } from '../src-core/job/job';
import { createPart, plainGeometry } from '../src-core/job/part';
import { createStock } from '../src-core/job/stock';
import { Random } from '../src-core/random';
import { randomShape } from './random-job';

/** Curved parts of 40 to 400 mm, some with holes, at right angles and 4 mm apart, on 3000 x 1500 sheets or a roll. */
export function scaleJob(parts: number, shapes: number, stock: 'sheet' | 'roll'): Job {
  const random = new Random(parts);
  return createJob({
    name: `${parts} of ${shapes}, ${stock}`,
    parts: Array.from({ length: shapes }, (_, id) => {
      const { outline, holes } = randomShape(random, 20 * 10 ** random.next());
      return createPart(id, `part ${id}`, plainGeometry(outline, holes), { quantity: parts / shapes });
    }),
    stock: [
      createStock(0, stock === 'roll' ? { kind: 'roll', width: 1500 } : { kind: 'sheet', length: 3000, width: 1500 }),
    ],
    spacing: 4,
    margin: 10,
  });
}
