import type { PickedFiles } from '../../src-core/bridge';
import { fileKind } from '../../src-core/formats/file-kinds';
import { imports } from '../importing/imports.svelte';
import { offerJob } from '../parts/offer-job';
import { showFileError } from '../state/notices.svelte';
import { work } from '../state/work.svelte';
import { openDocument } from './job-files';

/**
 * Takes whatever was dropped, picked or opened from the desktop. A job opens first, and parts are added to it. A job
 * that is dropped on one with parts offers its own instead.
 */
export async function receiveFiles({ files, problems }: PickedFiles, { dropped = false } = {}): Promise<void> {
  const [job, ...otherJobs] = files.filter(({ name }) => fileKind(name) === 'job');
  if (job) {
    const text = new TextDecoder().decode(job.bytes);
    const take = dropped && work.job.parts.length > 0 ? offerJob : openDocument;
    await take({ name: job.name, handle: job.handle, text }).catch(showFileError);
  }
  await imports.add({
    files: files.filter(({ name }) => fileKind(name) !== 'job'),
    problems: [...problems, ...otherJobs.map(({ name }) => `${name} was not opened: one job is open at a time.`)],
  });
}
