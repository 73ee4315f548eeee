// Comparing and changing the lists of a job. Nothing here mutates.
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import type { Stock } from '../../src-core/job/stock';
import { sameData } from '../../src-core/same-data';

/** A layout with the job that it accounts for. */
export interface Nested {
  job: Job;
  layout: Layout;
}

function samePart(a: Part, b: Part): boolean {
  const rules = (part: Part): unknown => ({ ...part, name: '', source: null, order: '', customer: '', due: '' });
  return a === b || sameData(rules(a), rules(b));
}

function sameStock(a: Stock, b: Stock): boolean {
  return a === b || sameData({ ...a, name: '', cost: 0 }, { ...b, name: '', cost: 0 });
}

function sameItems<T>(a: T[], b: T[], same: (a: T, b: T) => boolean): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => same(item, b[i])));
}

/** Whether a search of one job serves the other: they differ in names and prices at most. */
export function sameOrder(a: Job, b: Job): boolean {
  const rules = (job: Job): unknown => ({ ...job, name: '', parts: null, stock: null, drawings: null, nextIds: null });
  return (
    sameData(rules(a), rules(b)) && sameItems(a.parts, b.parts, samePart) && sameItems(a.stock, b.stock, sameStock)
  );
}

export function withChanged<T extends { id: number }>(list: T[], ids: Iterable<number>, change: Partial<T>): T[] {
  const chosen = new Set(ids);
  return list.map((item) => (chosen.has(item.id) ? { ...item, ...change } : item));
}
