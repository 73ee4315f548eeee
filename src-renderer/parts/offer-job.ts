import type { JobDocument } from '../../src-core/bridge';
import { background } from '../background/background';
import { view } from '../state/view.svelte';
import JobPartsDialog from './JobPartsDialog.svelte';

/** Throws an InputError for a file that cannot be read. */
export async function offerJob(file: JobDocument): Promise<void> {
  const { job } = await background.run('readJobFile', file.name, file.text);
  view.showDialog(JobPartsDialog, { file, job });
}
