// Tells what a drop left out or had doubts about.
import type { PickedFile } from '../../src-core/bridge';
import { counted } from '../../src-core/counted';
import type { PartList } from '../../src-core/formats/part-list/part-list';
import type { Finding } from '../../src-core/intake/intake';
import type { Message } from '../../src-core/message';
import { notices } from '../state/notices.svelte';
import { work } from '../state/work.svelte';
import { forgetColumns } from './list-columns';

export const BATCH_TOPICS = ['unreadable', 'nothing-added', 'list-warnings', 'unlisted', 'put-off', 'recalled'];

export function wordsAt(severity: Finding['severity'], findings: Finding[]): Message[] {
  return findings.filter((finding) => finding.severity === severity).map(({ words }) => words);
}

export function showFindings(findings: Finding[], anyAdded: boolean): void {
  const [problems, warnings] = [wordsAt('problem', findings), wordsAt('warning', findings)];
  const text = anyAdded ? 'Not everything could be read.' : 'Nothing was added.';
  // What is said of parts in the job goes when the job has none any more.
  const hadParts = work.job.parts.length > 0;
  const holds = (): boolean => !anyAdded || !hadParts || work.job.parts.length > 0;
  if (anyAdded) notices.clear('nothing-added');
  const topic = anyAdded ? 'unreadable' : 'nothing-added';
  if (problems.length > 0) notices.show({ kind: 'error', text, details: problems, topic, holds });
  if (warnings.length > 0) {
    const advice = `Check ${counted(warnings.length, 'row')} of the part list.`;
    notices.show({ kind: 'warning', text: advice, details: warnings, topic: 'list-warnings', holds });
  }
}

export function showUnlisted(unlisted: PickedFile[], add: () => unknown): void {
  if (unlisted.length === 0) return;
  notices.show({
    kind: 'warning',
    text: `Left out ${counted(unlisted.length, 'drawing')} that the part list does not name.`,
    details: unlisted.map(({ name }) => name),
    action: { label: 'Add anyway', run: add },
    topic: 'unlisted',
    holds() {
      const inJob = new Set(work.job.parts.map(({ source }) => source?.file));
      return unlisted.some(({ name }) => !inJob.has(name));
    },
  });
}

export function showRecalled(list: PartList): void {
  notices.show({
    kind: 'done',
    text: `The columns of ${list.name} were read as you set them before.`,
    action: { label: 'Forget these headings', run: () => forgetColumns(list) },
    topic: 'recalled',
  });
}

export function showPutOff(files: PickedFile[], resume: () => unknown): void {
  notices.show({
    kind: 'warning',
    text: `Not in the job yet: ${counted(files.length, 'file')} with a part list to check.`,
    details: files.map(({ name }) => name),
    action: { label: 'Check the list', run: resume },
    topic: 'put-off',
  });
}
