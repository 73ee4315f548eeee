import type { KeptDrawing } from '../../src-core/drawing/kept-drawing';
import type { Part } from '../../src-core/job/part';
import { addParts } from './add-parts';
import { revising } from './revising.svelte';

/** The way into the job for parts that were read from files. `jobName` names a job that has no name. */
export function addOrRevise(parts: Part[], jobName = '', drawings: KeptDrawing[] = []): void {
  const fresh = revising.holdBackRevisions(parts, drawings);
  if (fresh.length > 0) addParts(fresh, { jobName, drawings });
}
