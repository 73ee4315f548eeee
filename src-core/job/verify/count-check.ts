import { addCount } from '../../collections';
import { type Job, orderedQuantity } from '../job';
import type { Layout } from '../layout';
import { type Problem, problem } from './fault';

/** Every ordered part is accounted for, and no stock is overdrawn. */
export function countProblems(job: Job, layout: Layout): Problem[] {
  const [placed, unplaced, used] = [new Map<number, number>(), new Map<number, number>(), new Map<number, number>()];
  for (const { stock, count, placements } of layout.sheets) {
    addCount(used, stock, count);
    for (const { part } of placements) addCount(placed, part, count);
  }
  for (const { part, count } of layout.unplaced) addCount(unplaced, part, count);

  const problems: Problem[] = [];
  const ids = new Set(job.parts.map(({ id }) => id));
  if (layout.unplaced.some(({ part, count }) => !ids.has(part) || !Number.isInteger(count) || count < 0))
    problems.push(problem('malformed', 'A left-over part is not in the job, or has no valid count.'));
  for (const part of job.parts) {
    const [on, off, ordered] = [placed.get(part.id) ?? 0, unplaced.get(part.id) ?? 0, orderedQuantity(job, part)];
    if (on + off === ordered) continue;
    const message = `"${part.name}": ${ordered} ordered, but ${on} placed and ${off} left over.`;
    problems.push(problem('quantity', message));
  }
  for (const { id, name, form, count } of job.stock) {
    const taken = used.get(id) ?? 0;
    if (form.kind === 'roll' || count === null || taken <= count) continue;
    const message = `The layout takes ${taken} of ${name ? `"${name}"` : `stock ${id}`}, with ${count} in stock.`;
    problems.push(problem('stock', message));
  }
  return problems;
}
