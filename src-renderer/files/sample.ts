import { createJob } from '../../src-core/job/job';
import { createStock } from '../../src-core/job/stock';
import { imports } from '../importing/imports.svelte';
import { work } from '../state/work.svelte';
import { leaveJob } from './job-files';

const TEXTS = import.meta.glob<string>('../../resources/sample/*', { query: '?raw', import: 'default', eager: true });

export async function openSample(): Promise<void> {
  if (!(await leaveJob())) return;
  const steel = { material: 'Mild steel', thickness: 3, cost: 74.5 };
  const stock = [createStock(0, { kind: 'sheet', length: 2000, width: 1000 }, steel)];
  work.open({ job: createJob({ name: 'Sample job', stock, spacing: 5, margin: 10 }) }, null);
  const files = Object.entries(TEXTS).map(([path, text]) => ({
    name: path.slice(path.lastIndexOf('/') + 1),
    bytes: new TextEncoder().encode(text),
    handle: null,
  }));
  await imports.add({ files, problems: [] }, { unit: 'mm', layerRoles: {} });
  imports.dismissNotes();
  work.open(work.state, null);
}
