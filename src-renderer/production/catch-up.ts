// What happened to a job after the copy that is open was saved.
import { counted } from '../../src-core/counted';
import { exportLogSchema, withLogged, withLostExports } from '../../src-core/production/export-log';
import { cutsLostFromJob, withLostCuts } from '../../src-core/production/ledger';
import type { LedgerEntry } from '../../src-core/production/library';
import { hasExportsOrCuts } from '../../src-core/production/production';
import { notices } from '../state/notices.svelte';
import { Remembered } from '../state/remembered.svelte';
import { dateText } from '../state/words';
import { work } from '../state/work.svelte';
import { library, libraryStore } from '../stock/library';
import { postToLibrary } from './posting';

const exportLog = new Remembered('exports', exportLogSchema, []);

export function logExport(names: string[]): void {
  const { production } = work;
  void exportLog.change((old) => withLogged(old, production, names));
}

/** For a job that has just been opened or recovered. */
export async function catchUp(): Promise<void> {
  await Promise.all([library.load(), exportLog.load()]);
  restoreLostExports();
  restoreLostCuts();
  await postToLibrary();
  warnOfOtherCuts();
  explainLocks();
}

function restoreLostExports(): void {
  const { production, foreign } = withLostExports(work.state, exportLog.value);
  work.setProduction(production);
  if (foreign.length === 0) return;
  notices.show({
    kind: 'warning',
    text: 'This is an older copy of the job. Open the latest, or do not cut these files, which were exported since:',
    details: foreign,
    topic: 'lost-exports',
    holds: () => work.production.id === production.id,
  });
}

function restoreLostCuts(): void {
  const { production } = withLostCuts(work.state, libraryStore.value);
  const restored = production.cuts.slice(work.production.cuts.length);
  if (restored.length === 0) return;
  work.setProduction(production);
  notices.show({
    kind: 'warning',
    text: `Marked as cut: ${counted(restored.length, 'sheet')} cut after this file was saved. For a new order, use Repeat.`,
    details: restored.map(cutLine),
    topic: 'restored-cuts',
    holds: () => work.dirty && work.production.id === production.id,
  });
}

function warnOfOtherCuts(): void {
  const lost = (): LedgerEntry[] => cutsLostFromJob(libraryStore.value, work.production);
  if (lost().length === 0) return;
  notices.show({
    kind: 'warning',
    text: 'Sheets that this copy of the job lacks have been cut. Open the latest, or use Repeat for a new order.',
    details: lost().map(cutLine),
    topic: 'lost-cuts',
    holds: () => lost().length > 0,
  });
}

/** A job with numbers taken but no files is from version 1, where a lock was the only way to keep a cut sheet. */
function explainLocks(): void {
  const { production } = work;
  if (production.sheets.length === 0 || hasExportsOrCuts(production)) return;
  const holds = (): boolean => work.production === production && work.sheets.some(({ sheet }) => sheet.locked);
  const text = 'A locked sheet does not count as cut. If it has been cut, press Mark cut, and nothing can change it.';
  if (holds()) notices.show({ kind: 'warning', text, topic: 'locks', holds });
}

function cutLine({ sheet, at }: Pick<LedgerEntry, 'sheet' | 'at'>): string {
  return `Sheet ${sheet}, on ${dateText(at)}`;
}
