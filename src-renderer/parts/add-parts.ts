import { groupBy } from '../../src-core/collections';
import type { KeptDrawing } from '../../src-core/drawing/kept-drawing';
import type { Part } from '../../src-core/job/part';
import { orderKey } from '../../src-core/production/progress';
import { notices } from '../state/notices.svelte';
import { work } from '../state/work.svelte';
import { selection } from './selection.svelte';

export interface Arrival {
  /** For a job that has no name. */
  jobName?: string;
  /** The files that the parts came from. */
  drawings?: KeptDrawing[];
}

const repeatKey = (part: Part): string => part.name + orderKey(part);

/** A file that is dropped twice would otherwise double the order unnoticed. */
function warnOfRepeats(known: Part[], added: Part[]): void {
  const keys = new Set(known.map(repeatKey));
  const repeats = added.filter((part) => keys.has(repeatKey(part)));
  if (repeats.length === 0) return;
  notices.show({
    kind: 'warning',
    text: 'The job already had parts of these names. Both will be cut unless you remove one.',
    details: [...new Set(repeats.map(({ name }) => name))],
    topic: 'repeats',
    holds() {
      const groups = groupBy(work.job.parts, repeatKey);
      return repeats.some((part) => (groups.get(repeatKey(part))?.length ?? 0) > 1);
    },
  });
}

export function addParts(added: Part[], { jobName = '', drawings = [] }: Arrival = {}): void {
  const known = work.job.parts;
  work.addParts(added, jobName, drawings);
  warnOfRepeats(known, added);
  selection.showAll();
}
