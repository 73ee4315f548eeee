import * as z from 'zod/mini';
import { InputError } from '../input-error';
import type { Job } from '../job/job';
import type { Layout } from '../job/layout';
import type { SearchOptions } from '../job/nest-request';
import { describeIssue, jobSchema, layoutSchema, searchSchema } from '../job/schema';
import type { Unit } from '../units';
import { type ExportOptions, exportSchema } from './export/options';
import { parseJson } from './text/json';

const FORMAT = 'nestwright-job';
const JOB_FILE_VERSION = 1;

export interface SavedJob {
  job: Job;
  /** The unit shown to the operator. The file itself always holds millimetres. */
  unit: Unit;
  search: SearchOptions;
  export: ExportOptions;
  layout: Layout | null;
  /** The job has changed since the layout was made. Such a layout is kept for its locks, and may name lost parts. */
  stale: boolean;
}

const unit = z.enum(['mm', 'in']);

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.int().check(z.gte(1)) });

const savedSchema: z.ZodMiniType<SavedJob> = z.object({
  job: jobSchema,
  unit,
  search: searchSchema,
  export: exportSchema,
  layout: z.nullable(layoutSchema),
  stale: z.boolean(),
});

export function writeJobFile({ job, unit, search, export: exportOptions, layout, stale }: SavedJob): string {
  const file = { format: FORMAT, version: JOB_FILE_VERSION, unit, search, export: exportOptions, stale, job, layout };
  return `${JSON.stringify(file)}\n`;
}

/** Whether the text starts out as a job file, whatever its name and however it goes on. */
export function looksLikeJobFile(text: string): boolean {
  return text.includes(`"${FORMAT}"`);
}

/** Throws an InputError for a damaged or newer file. The layout is not verified here. */
export function readJobFile(name: string, text: string): SavedJob {
  if (!looksLikeJobFile(text))
    throw new InputError(`${name} is ${text.trim() ? 'not a Nestwright job file' : 'empty'}. Choose a saved job.`);
  const damaged = (cause: string): InputError =>
    new InputError(`${name} is damaged: ${cause}. It has been left as it is. Open an earlier copy if you have one.`);

  const data = parseJson(text);
  if (data === undefined) throw damaged('it is cut short or garbled');
  const envelope = envelopeSchema.safeParse(data);
  if (!envelope.success) throw damaged(describeIssue(envelope.error));
  const { version } = envelope.data;
  if (version > JOB_FILE_VERSION)
    throw new InputError(
      `${name} was saved by a newer Nestwright (file version ${version}). Update Nestwright to open it.`,
    );
  const saved = savedSchema.safeParse(data);
  if (!saved.success) throw damaged(describeIssue(saved.error));
  const { parts, stock } = saved.data.job;
  if ([parts, stock].some((items) => new Set(items.map(({ id }) => id)).size < items.length))
    throw damaged('it uses an id twice');
  return saved.data;
}
