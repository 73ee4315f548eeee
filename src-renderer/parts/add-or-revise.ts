import type { KeptDrawing } from '../../src-core/drawing/kept-drawing';
import type { Part } from '../../src-core/job/part';
import { addParts } from './add-parts';

/** The way into the job for parts that were read from files. `jobName` names a job that has no name. */
export function addOrRevise(parts: Part[], jobName = '', drawings: KeptDrawing[] = []): void {
  addParts(parts, { jobName, drawings });
}
