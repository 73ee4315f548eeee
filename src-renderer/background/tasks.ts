// Work that can take long enough to stall the window. It runs in a web worker, on plain data.
import { importAnyDrawing } from '../../src-core/drawing/import-drawing';
import { remnantOf } from '../../src-core/drawing/remnant';
import { loadPartLists } from '../../src-core/formats/part-list/load-part-lists';
import type { Message } from '../../src-core/message';
import { previewCuts } from '../canvas/cuts/preview-cuts';
import { JOB_TASKS } from '../production/tasks';
import type { PackedJob } from './packed-job';

/** A task may be asynchronous. One that works on a job takes it first, so that unchanged geometry is not sent again. */
export const TASKS = {
  importDrawing: importAnyDrawing,
  remnantOf,
  loadPartLists,
  ...JOB_TASKS,
  previewCuts,
};

export type Tasks = typeof TASKS;

export interface TaskCall {
  name: keyof Tasks;
  /** The first argument, where that is a job. */
  job?: PackedJob;
  args: unknown[];
}

export type TaskAnswer = { value: unknown } | { error: Message };
