import * as z from 'zod/mini';
import { checksum } from '../checksum';
import { drawingsInUse } from '../drawing/kept-drawing';
import { InputError } from '../input-error';
import type { Job } from '../job/job';
import type { Layout } from '../job/layout';
import type { SearchOptions } from '../job/nest-request';
import { numberedInOrder } from '../job/part';
import { describeIssue, jobSchema, layoutSchema, searchSchema } from '../job/schema';
import { planOrEmpty } from '../production/plan';
import { createProduction, type Production, withRecords } from '../production/production';
import { productionDamage, restoredProduction, storedProduction, storedProductionSchema } from '../production/stored';
import type { Unit } from '../units';
import { positiveCount, unitSchema } from '../value-schemas';
import { type ExportOptions, exportSchema } from './export/options';
import { parseJson } from './text/json';

const FORMAT = 'nestwright-job';
const JOB_FILE_VERSION = 2;

export interface SavedJob {
  job: Job;
  /** The unit shown to the operator. The file itself always holds millimetres. */
  unit: Unit;
  search: SearchOptions;
  export: ExportOptions;
  /** The sheets that are still to cut. */
  layout: Layout | null;
  /** Some of the order has not been nested yet. Only the verifier tells whether the sheets are fit to cut. */
  stale: boolean;
  production?: Production;
}

export type OpenedJob = Required<SavedJob>;

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: positiveCount });

const version1Schema = z.object({
  job: jobSchema,
  unit: unitSchema,
  search: searchSchema,
  export: exportSchema,
  layout: z.nullable(layoutSchema),
  stale: z.boolean(),
});

const version2Schema = z.extend(version1Schema, { production: storedProductionSchema });

export function writeJobFile(saved: SavedJob): string {
  const { unit, search, stale, layout } = saved;
  const { drawings, parts } = saved.job;
  const job = { ...saved.job, drawings: drawings && drawingsInUse(drawings, parts) };
  const head = { format: FORMAT, version: JOB_FILE_VERSION, unit, search, export: saved.export, stale };
  const production = storedProduction(saved.production ?? createProduction());
  return `${JSON.stringify({ ...head, job, layout, production })}\n`;
}

/** Whether the text starts out as a job file, whatever its name and however it goes on. */
export function looksLikeJobFile(text: string): boolean {
  return text.includes(`"${FORMAT}"`);
}

/** Throws an InputError for a damaged or newer file. The layout is not verified here. */
export function readJobFile(name: string, text: string): OpenedJob {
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
  const saved = (version === 1 ? version1Schema : version2Schema).safeParse(data);
  if (!saved.success) throw damaged(describeIssue(saved.error));
  const { parts, stock } = saved.data.job;
  if ([parts, stock].some((items) => new Set(items.map(({ id }) => id)).size < items.length))
    throw damaged('it uses an id twice');
  // A file with no id of its own must get the same one each time that it is opened.
  const standInId = (): string => checksum(text);
  if (!hasProduction(saved.data)) return fromVersion1(saved.data, standInId());
  const damage = productionDamage(saved.data.production);
  if (damage) throw damaged(damage);
  const production = restoredProduction(saved.data.production, parts);
  return { ...saved.data, production: { ...production, id: production.id || standInId() } };
}

function hasProduction(saved: z.infer<typeof version1Schema>): saved is z.infer<typeof version2Schema> {
  return 'production' in saved;
}

/** Version 1 numbered parts and sheets by their places, and did not say what was exported: any sheet may have been. */
function fromVersion1(saved: z.infer<typeof version1Schema>, id: string): OpenedJob {
  const job = { ...saved.job, parts: numberedInOrder(saved.job.parts) };
  const { layout } = planOrEmpty({ job, layout: saved.layout, production: createProduction() });
  const production = withRecords(createProduction(id), job, layout.sheets);
  return { ...saved, job, layout: saved.layout && layout, production };
}
