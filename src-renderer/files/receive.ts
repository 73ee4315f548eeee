import type { PickedFiles } from '../../src-core/bridge';
import { fileKind } from '../../src-core/formats/file-kinds';
import { imports } from '../importing/imports.svelte';
import { showError } from '../state/notices.svelte';
import { openDocument } from './job-files';

/** Takes whatever was dropped, picked or opened from the desktop. A job opens first, and parts are added to it. */
export async function receiveFiles({ files, problems }: PickedFiles): Promise<void> {
  const [job, ...otherJobs] = files.filter(({ name }) => fileKind(name) === 'job');
  if (job) {
    const text = new TextDecoder().decode(job.bytes);
    await openDocument({ name: job.name, handle: job.handle, text }).catch(showError);
  }
  await imports.add({
    files: files.filter(({ name }) => fileKind(name) !== 'job'),
    problems: [...problems, ...otherJobs.map(({ name }) => `${name} was not opened: one job is open at a time.`)],
  });
}
