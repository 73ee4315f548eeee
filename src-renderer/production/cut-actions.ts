// What the operator does at the table. None of it is a step of the history: each has its own way back.
import * as cuts from '../../src-core/production/cuts';
import type { Cut } from '../../src-core/production/production';
import { search } from '../nesting/search.svelte';
import { verdict } from '../nesting/verdict.svelte';
import { notices } from '../state/notices.svelte';
import { work } from '../state/work.svelte';
import { libraryStore } from '../stock/library';
import { postToLibrary } from './posting';

/** `asShown`: the operator has said that this sheet was cut, and no earlier file. */
export function markCut(number: number, copies = 1, asShown = false): void {
  search.abandon();
  const sheet = work.sheets.find((one) => one.number === number);
  // A file that has gone to the machine may have been cut, whatever the job has become since.
  if (sheet?.stage === 'planned' && sheet.index !== null && verdict.outOfDate.has(sheet.index)) {
    const text = `Sheet ${number} is out of date and was never exported as it is, so it cannot be marked cut.`;
    return notices.show({ kind: 'warning', text, topic: 'cut', holds: () => verdict.outOfDate.size > 0 });
  }
  const mayBeEarlierFile = (): boolean =>
    work.sheets.some((one) => one.number === number && one.stage === 'planned') && work.withdrawn.length > 0;
  if (asShown || !mayBeEarlierFile()) return recordCut(number, copies);
  notices.show({
    kind: 'warning',
    text: `Sheet ${number} was never exported, so it is not marked cut. If an earlier file was cut, say so beside its name.`,
    action: { label: `Sheet ${number} was cut as shown`, run: () => markCut(number, copies, true) },
    topic: 'cut',
    holds: mayBeEarlierFile,
  });
}

function recordCut(number: number, copies: number): void {
  const named = { ...work.state, job: { ...work.job, name: work.title } };
  work.setProduction(cuts.markCut(named, number, copies, Date.now()).production);
  void postToLibrary();
}

export function undoCut(number: number, copies = 1): void {
  search.abandon();
  work.setProduction(cuts.undoCut(work.state, number, copies).production);
  void postToLibrary();
}

/** `placements` are indices into those of the cut sheet. */
export function setSpoilt(cutId: string, placements: number | number[], spoilt: boolean): void {
  work.setProduction(cuts.setSpoilt(work.state, cutId, [placements].flat(), spoilt).production);
}

/** What to write on the offcut of a cut, if it left one. */
export function offcutIdOf({ id }: Cut): string | null {
  return libraryStore.value.ledger.find(({ cut }) => cut === id)?.offcut?.id ?? null;
}
