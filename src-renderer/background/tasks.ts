// Work that can take long enough to stall the window. It runs in a web worker, on plain data.
import { importDrawing } from '../../src-core/drawing/import-drawing';
import { remnantOf } from '../../src-core/drawing/remnant';
import { exportLayout } from '../../src-core/formats/export/export-layout';
import { readJobFile, writeJobFile } from '../../src-core/formats/job-file';
import { readPartList } from '../../src-core/formats/part-list/read-part-list';
import { verifyLayout } from '../../src-core/job/verify';

export const TASKS = { importDrawing, remnantOf, readPartList, readJobFile, writeJobFile, verifyLayout, exportLayout };

export type Tasks = typeof TASKS;

export interface TaskCall {
  name: keyof Tasks;
  args: unknown[];
}

export type TaskAnswer = { value: unknown } | { error: string };
