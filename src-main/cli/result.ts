// A nest's result, as JSON for scripts and as lines for people.
import { counted } from '../../src-core/counted';
import { orderedQuantity } from '../../src-core/job/job';
import { partNumber } from '../../src-core/job/part';
import { withdrawnFiles } from '../../src-core/production/exports';
import { type JobSheet, jobSheets } from '../../src-core/production/job-sheets';
import { planOrEmpty } from '../../src-core/production/plan';
import type { JobState } from '../../src-core/production/production';
import { cutCounts } from '../../src-core/production/remaining';
import { jobMetrics } from '../../src-core/production/totals';
import { formatLength, type Unit } from '../../src-core/units';
import type { InputReader } from './input-reader';
import type { SearchResult } from './search';

export interface NestResult extends Omit<SearchResult, 'layout'> {
  state: JobState;
  inputs: InputReader;
  /** The names of the files that this run wrote, by sheet number. */
  files: Map<number, string>;
  /** About what was written. */
  warnings: string[];
}

export function resultJson({ state, inputs, files, warnings, ...search }: NestResult): object {
  const { job, production } = state;
  const plan = planOrEmpty(state);
  const all = jobSheets(state, plan);
  const metrics = jobMetrics(all, plan.layout.unplaced);
  const { perSheet, sheets, F, K, density, parts, unplaced, cost, cutLength, sharedLength, pierces } = metrics;
  const { made } = cutCounts(production);
  const ordered = new Map(job.parts.map((part) => [part.id, orderedQuantity(job, part)]));
  // A cut sheet may hold parts, or lie on stock, that the job has lost since.
  const jobs = [job, ...all.filter(({ cuts }) => cuts.length > 0).map((one) => one.job)];
  return {
    sheets: all.map(({ number, cuts, sheet: { stock, count, placements } }, i) => ({
      number,
      stock,
      count,
      cut: cuts.length,
      spoilt: cuts.flatMap(({ spoilt }) => spoilt),
      file: files.get(number),
      length: perSheet[i].length,
      width: perSheet[i].width,
      utilisation: perSheet[i].utilisation,
      placements: placements.map(({ part, x, y, rotation, mirrored }) => ({ part, x, y, rotation, mirrored })),
    })),
    unplaced: plan.layout.unplaced.map(({ part, count, reason }) => ({ part, count, reason })),
    parts: firstOfEach(jobs.flatMap((one) => one.parts)).map((part) => ({
      id: part.id,
      number: partNumber(part),
      name: part.name,
      source: inputs.sources.get(part.id),
      quantity: ordered.get(part.id) ?? 0,
      cut: made.get(part.id) ?? 0,
      order: part.order,
      customer: part.customer,
      due: part.due,
    })),
    stock: firstOfEach(jobs.flatMap((one) => one.stock)).map(({ id, name, form }) => ({ id, name, kind: form.kind })),
    withdrawn: withdrawnFiles(state, all).map(({ name }) => name),
    metrics: {
      ...{ sheets, F, K, density, placed: parts, unplaced, cost, cutLength, sharedLength, pierces },
      firstLayoutSeconds: search.firstLayoutSeconds,
      totalSeconds: process.uptime(),
      peakMemoryBytes: search.solverMemoryBytes + process.resourceUsage().maxRSS * 1024,
    },
    ended: search.ended,
    ...search.known,
    problems: inputs.problems,
    warnings: [...inputs.warnings, ...warnings],
  };
}

export function resultLines({ state, files, known }: NestResult, unit: Unit): string[] {
  const plan = planOrEmpty(state);
  const all = jobSheets(state, plan);
  const { perSheet, parts, sheets, density, cost } = jobMetrics(all, plan.layout.unplaced);
  const names = new Map(state.job.parts.map(({ id, name }) => [id, name]));
  const price = cost === null || sheets === 0 ? '' : `, cost ${Number(cost.toFixed(2))}`;
  return [
    ...all.map((sheet, i) => {
      const { length, width, parts, utilisation } = perSheet[i];
      const size = `${formatLength(length, unit, 2)} x ${formatLength(width, unit, 2)} ${unit}`;
      const facts = [size, counted(parts, 'part'), `${(100 * utilisation).toFixed(1)}% used`, copiesText(sheet)];
      const file = files.get(sheet.number);
      return `Sheet ${sheet.number}: ${facts.join(', ')}${file ? `  ${file}` : ''}`;
    }),
    ...plan.layout.unplaced.map(({ part, count, reason }) => `Left over: ${count} x ${names.get(part)} (${reason})`),
    ...(known?.fewestSheets && sheets > 1 ? ['No fewer sheets are possible.'] : []),
    ...(known?.stillGaining ? ['The search was still gaining: a longer --time may save material.'] : []),
    `${counted(parts, 'part')} on ${counted(sheets, 'sheet')}, ${density.toFixed(1)}% used${price}.`,
  ];
}

function copiesText({ left, cuts }: JobSheet): string {
  if (left === 0) return `done (${cuts.length} cut)`;
  return `cut ${counted(left, 'time')}${cuts.length > 0 ? ` more (${cuts.length} done)` : ''}`;
}

function firstOfEach<Item extends { id: number }>(items: Item[]): Item[] {
  const seen = new Set<number>();
  return items.filter(({ id }) => !seen.has(id) && seen.add(id));
}
