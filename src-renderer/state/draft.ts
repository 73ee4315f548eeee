// What the window holds of a job, and how a layout relates to a job that has changed since. Nothing here mutates.
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import type { Stock } from '../../src-core/job/stock';

export interface Nested {
  /** The job that the layout was made for. */
  job: Job;
  layout: Layout;
  /** It was out of date when it was saved, so the job it was made for is no longer known. */
  outdated?: boolean;
}

export interface Draft {
  job: Job;
  nested: Nested | null;
}

export const sameData = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

function samePart(a: Part, b: Part): boolean {
  const rules = (part: Part): unknown => ({ ...part, name: '', geometry: null });
  return a === b || (a.geometry === b.geometry && sameData(rules(a), rules(b)));
}

function sameStock(a: Stock, b: Stock): boolean {
  return a === b || sameData({ ...a, name: '', cost: 0 }, { ...b, name: '', cost: 0 });
}

function sameItems<T>(a: T[], b: T[], same: (a: T, b: T) => boolean): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => same(item, b[i])));
}

/** Whether two jobs differ in names and prices at most. */
export function sameOrder(a: Job, b: Job): boolean {
  const rules = (job: Job): unknown => [job.sets, job.spacing, job.margin, job.partsInHoles];
  return (
    sameData(rules(a), rules(b)) && sameItems(a.parts, b.parts, samePart) && sameItems(a.stock, b.stock, sameStock)
  );
}

export function isStale({ job, nested }: Draft): boolean {
  return nested !== null && (nested.outdated === true || !sameOrder(job, nested.job));
}

/** The layout without the parts and sheets that `job` has lost or redrawn. */
export function carryOver(nested: Nested, job: Job): Layout {
  const geometries = new Map(nested.job.parts.map(({ id, geometry }) => [id, geometry]));
  const parts = new Set(job.parts.filter(({ id, geometry }) => geometries.get(id) === geometry).map(({ id }) => id));
  const stock = new Set(job.stock.map(({ id }) => id));
  const sheets = nested.layout.sheets
    .map((sheet) => ({ ...sheet, placements: sheet.placements.filter(({ part }) => parts.has(part)) }))
    .filter((sheet) => stock.has(sheet.stock) && sheet.placements.length > 0);
  return { sheets, unplaced: nested.layout.unplaced.filter(({ part }) => parts.has(part)) };
}

export function hasLocks({ sheets }: Layout): boolean {
  return sheets.some((sheet) => sheet.locked || sheet.placements.some(({ locked }) => locked));
}

/** Appends the items under ids that neither the list nor `taken` has. */
export function withAdded<T extends { id: number }>(list: T[], items: T[], taken: T[] = []): T[] {
  const first = [...list, ...taken].reduce((next, { id }) => Math.max(next, id + 1), 0);
  return [...list, ...items.map((item, i) => ({ ...item, id: first + i }))];
}

export function withChanged<T extends { id: number }>(list: T[], ids: Iterable<number>, change: Partial<T>): T[] {
  const chosen = new Set(ids);
  return list.map((item) => (chosen.has(item.id) ? { ...item, ...change } : item));
}
