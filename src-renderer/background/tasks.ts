// Work that can take long enough to stall the window. It runs in a web worker, on plain data.
import { importAnyDrawing } from '../../src-core/drawing/import-drawing';
import { remnantOf } from '../../src-core/drawing/remnant';
import { exportLayout } from '../../src-core/formats/export/export-layout';
import { readJobFile, type SavedJob, writeJobFile } from '../../src-core/formats/job-file';
import { readPartList } from '../../src-core/formats/part-list/read-part-list';
import type { Job } from '../../src-core/job/job';
import { verifyLayout } from '../../src-core/job/verify';
import type { Message } from '../../src-core/message';
import type { PackedJob } from './packed-job';

/** A task may be asynchronous. One that works on a job takes it first, so that unchanged geometry is not sent again. */
export const TASKS = {
  importDrawing: importAnyDrawing,
  remnantOf,
  readPartList,
  readJobFile,
  writeJobFile: (job: Job, rest: Omit<SavedJob, 'job'>): string => writeJobFile({ ...rest, job }),
  verifyLayout,
  exportLayout,
};

export type Tasks = typeof TASKS;

export interface TaskCall {
  name: keyof Tasks;
  /** The first argument, where that is a job. */
  job?: PackedJob;
  args: unknown[];
}

export type TaskAnswer = { value: unknown } | { error: Message };
