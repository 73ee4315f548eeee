import { untrack } from 'svelte';
import * as z from 'zod/mini';
import type { Job } from '../../src-core/job/job';
import {
  type EarlierPart,
  earlierPartSchema,
  earlierPartsOf,
  mergeEarlierParts,
} from '../../src-core/part-history/earlier-parts';
import { background } from '../background/background';
import { search } from '../nesting/search.svelte';
import { host } from '../state/host';
import { logError } from '../state/notices.svelte';
import { Remembered } from '../state/remembered.svelte';
import { withoutExtension } from '../state/words';
import { work } from '../state/work.svelte';

const schema = z.object({
  parts: z.array(earlierPartSchema),
  /** The jobs that were saved before there was a history have been read. */
  hasOlderJobs: z.boolean(),
});

export const partHistory = new Remembered('part-history', schema, { parts: [], hasOlderJobs: false });

/** Records a job's parts once it is more than a try: when it has been nested, saved or opened from a file. */
export function keepPartHistory(): void {
  let recorded: { parts: Job['parts']; name: string } | undefined;
  let seen: unknown[] = [];
  $effect(() => {
    const occasions = [work.file && work.saved, search.active ? null : search.outcome];
    const isNew = occasions.some((occasion, i) => occasion && occasion !== seen[i]);
    seen = occasions;
    if (!isNew) return;
    untrack(() => {
      const [{ parts }, name] = [work.job, work.job.name || withoutExtension(work.file?.name ?? '')];
      if (parts.length === 0 || (parts === recorded?.parts && name === recorded.name)) return;
      recorded = { parts, name };
      const newer = earlierPartsOf(parts, name);
      void partHistory.change((old) => ({ ...old, parts: mergeEarlierParts(newer, old.parts) }));
    });
  });
}

export async function loadPartHistory(): Promise<void> {
  await partHistory.load();
  if (partHistory.value.hasOlderJobs) return;
  let older: EarlierPart[] = [];
  for (const { name, handle } of await host.recentJobs()) {
    try {
      const { job } = await background.run('readJobFile', name, (await host.openRecent(handle)).text);
      older = mergeEarlierParts(older, earlierPartsOf(job.parts, job.name || withoutExtension(name)));
    } catch (error) {
      // A job that has been moved or damaged says so when the operator opens it.
      logError(error);
    }
  }
  await partHistory.change(({ parts }) => ({ parts: mergeEarlierParts(parts, older), hasOlderJobs: true }));
}
