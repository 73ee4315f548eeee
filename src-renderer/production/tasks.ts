// What the background worker does for the open job.
import { exportSheets } from '../../src-core/formats/export/export-layout';
import { readJobFile, type SavedJob, writeJobFile } from '../../src-core/formats/job-file';
import type { Job } from '../../src-core/job/job';
import type { PartGeometry } from '../../src-core/job/part';
import type { Production } from '../../src-core/production/production';
import { restoredProduction, type StoredProduction, storedProduction } from '../../src-core/production/stored';
import { trimLayout } from '../../src-core/production/trim';

/** A number is the index of a part of the job with that geometry. */
type PackedProduction = Omit<StoredProduction, 'geometries'> & { geometries: (PartGeometry | number)[] };

/** The worker has the job's curves already, and copying them again at each autosave would stall the window. */
export function packedProduction({ parts }: Job, production: Production): PackedProduction {
  const indices = new Map(parts.map(({ geometry }, i) => [geometry, i]));
  const stored = storedProduction(production);
  return { ...stored, geometries: stored.geometries.map((geometry) => indices.get(geometry) ?? geometry) };
}

function writeJob(job: Job, packed: PackedProduction, rest: Omit<SavedJob, 'job' | 'production'>): string {
  const geometries = packed.geometries.map((one) => (typeof one === 'number' ? job.parts[one].geometry : one));
  return writeJobFile({ ...rest, job, production: restoredProduction({ ...packed, geometries }, job.parts) });
}

export const JOB_TASKS = { readJobFile, writeJob, trimLayout, exportSheets };
