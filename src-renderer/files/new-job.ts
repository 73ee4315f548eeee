import { createJob, type Job } from '../../src-core/job/job';
import { createStock, type Stock, type StockForm } from '../../src-core/job/stock';
import type { Unit } from '../../src-core/units';
import { startingCutting } from '../machine/machine-store';
import { changeSettings, settings } from '../state/settings';
import { work } from '../state/work.svelte';

const FIRST_SETUP = {
  mm: { length: 2500, width: 1250, spacing: 5, margin: 10 },
  in: { length: 2438.4, width: 1219.2, spacing: 6.35, margin: 12.7 },
};

/** Sizes from a job in the other unit would show as odd fractions. */
function usualSetup(): (typeof FIRST_SETUP)[Unit] {
  const { lastSetup, unit } = settings.value;
  return lastSetup && (lastSetup.unit ?? unit) === unit ? lastSetup : FIRST_SETUP[unit];
}

export function usualSheet(): Extract<StockForm, { kind: 'sheet' }> {
  const { length, width } = usualSetup();
  return { kind: 'sheet', length, width };
}

export function rememberSetup({ stock, spacing, margin }: Job): void {
  const { length, width } = stock.map(({ form }) => form).find((form) => form.kind === 'sheet') ?? usualSetup();
  changeSettings({ lastSetup: { length, width, spacing, margin, unit: settings.value.unit } });
}

let offeredStock: Stock[] = [];

/** Whether the job has just the sheet that it started with, which the operator has not chosen or touched. */
export function stockIsPlaceholder(): boolean {
  return work.job.stock === offeredStock && !work.nested;
}

export function openEmptyJob(): void {
  const { spacing, margin } = usualSetup();
  offeredStock = [createStock(0, usualSheet())];
  const job = createJob({ spacing, margin, stock: offeredStock, cutting: startingCutting() });
  work.open({ job }, null);
}

export function changeUnit(unit: Unit): void {
  changeSettings({ unit, export: { ...settings.value.export, unit } });
  // A job that nobody has touched takes the round sizes of the new unit.
  if (work.job.parts.length === 0 && !work.file && !work.history.canUndo && !work.history.canRedo) openEmptyJob();
}
