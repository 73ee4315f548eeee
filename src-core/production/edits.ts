// Edits of the job that must know of its past.
import type { Job } from '../job/job';
import { type Part, partNumber } from '../job/part';
import type { Stock } from '../job/stock';
import { createProduction, type JobState, type Production } from './production';
import { cutCounts } from './remaining';

type JobAndPast = { job: Job; production?: Production };

function jobsOf({ job, production }: JobAndPast): Job[] {
  return [job, ...(production?.sheets.map((record) => record.job) ?? [])];
}

function above(values: number[], least = 0): number {
  return values.reduce((next, value) => Math.max(next, value + 1), least);
}

/** Neither this id nor its part number has been used in the job, or on any sheet that was exported or cut. */
export function nextPartId(state: JobAndPast): number {
  const used = jobsOf(state).flatMap(({ parts }) => parts.map((part) => Math.max(part.id, partNumber(part) - 1)));
  return above(used, state.job.nextIds?.part);
}

function nextStockId(state: JobAndPast): number {
  const used = jobsOf(state).flatMap(({ stock }) => stock.map(({ id }) => id));
  return above(used, state.job.nextIds?.stock);
}

/** Remembers the ids in use, so that what the change removes is never mistaken for something added later. */
export function editedJob(job: Job, change: Partial<Job>): Job {
  return { ...job, ...change, nextIds: { part: nextPartId({ job }), stock: nextStockId({ job }) } };
}

/** The parts under ids and numbers of their own. */
export function newParts(state: JobAndPast, parts: Part[]): Part[] {
  const first = nextPartId(state);
  return parts.map((part, i) => ({ ...part, id: first + i, number: undefined }));
}

export function newStock(state: JobAndPast, stock: Stock[]): Stock[] {
  const first = nextStockId(state);
  return stock.map((one, i) => ({ ...one, id: first + i }));
}

/** A job's count includes the sheets that it has cut, while the operator counts those on the rack. */
export function countWithCut({ production }: JobState, stock: number, onHand: number | null): number | null {
  return onHand === null ? null : onHand + (cutCounts(production).stock.get(stock) ?? 0);
}

/** The same parts and settings as a new job: nothing nested, exported or cut, no due dates, and no used remnants. */
export function repeatedJob({ job, production }: JobState, name: string, id: string): JobState {
  const used = cutCounts(production).stock;
  const stock = job.stock.flatMap((one) => {
    const count = one.count === null ? null : Math.max(0, one.count - (used.get(one.id) ?? 0));
    return count === 0 && one.form.kind === 'remnant' ? [] : { ...one, count };
  });
  const parts = job.parts.map((part) => ({ ...part, due: undefined }));
  return { job: { ...job, name, parts, stock }, layout: null, production: createProduction(id) };
}
