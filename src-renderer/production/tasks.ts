// What the background worker does for the open job.
import { exportSheets } from '../../src-core/formats/export/export-layout';
import { readJobFile, type SavedJob, writeJobFile } from '../../src-core/formats/job-file';
import type { Job } from '../../src-core/job/job';
import { trimLayout } from '../../src-core/production/trim';

export const JOB_TASKS = {
  readJobFile,
  writeJobFile: (job: Job, rest: Omit<SavedJob, 'job'>): string => writeJobFile({ ...rest, job }),
  trimLayout,
  exportSheets,
};
