import type { Part } from '../../src-core/job/part';
import { notices } from '../state/notices.svelte';
import { work } from '../state/work.svelte';

/** A file that is dropped twice would otherwise double the order unnoticed. */
function warnOfRepeats(added: Part[]): void {
  const known = new Set(work.job.parts.map(({ name }) => name));
  const details = [...new Set(added.map(({ name }) => name))].filter((name) => known.has(name));
  const text = 'The job already had parts of these names. Both will be cut unless you remove one.';
  if (details.length > 0) notices.show({ kind: 'warning', text, details, topic: 'repeats' });
}

/** The way into the job for parts that were read from files. `jobName` names a job that has no name. */
export function addOrRevise(parts: Part[], jobName = ''): void {
  warnOfRepeats(parts);
  work.addParts(parts, jobName);
}
