// Between the window's state and the text of a job file.
import type { JobDocument } from '../../src-core/bridge';
import { jobFileName } from '../../src-core/formats/file-kinds';
import type { SavedJob } from '../../src-core/formats/job-file';
import { background } from '../background/background';
import { method } from '../nesting/method.svelte';
import { packedProduction } from '../production/tasks';
import { changeSettings, settings } from '../state/settings';
import { work } from '../state/work.svelte';

/** A document with no handle is saved as a new file. */
export async function currentDocument(production = work.production): Promise<JobDocument> {
  const { job, nested, stale, title } = work;
  const file = work.renamed ? null : work.file;
  const { unit, export: options } = settings.value;
  const rest = { layout: nested?.layout ?? null, stale, unit, export: options, search: method.options };
  const text = await background.run('writeJob', job, packedProduction(job, production), rest);
  return { name: file?.name ?? jobFileName(title), handle: file?.handle ?? null, text };
}

export function showSavedJob(saved: SavedJob, { name, handle }: Omit<JobDocument, 'text'>): void {
  work.open(saved, handle === null ? null : { name, handle });
  changeSettings({ unit: saved.unit, export: saved.export });
  method.adopt(saved.search);
}
