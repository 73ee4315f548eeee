// The form of stored jobs. Limits are left to validateJob, so that whatever was saved opens again and can be mended.
// zod/mini compiles no code at run time, which the page's content security policy would forbid.
import * as z from 'zod/mini';
import { cuttingSchema } from '../cutting/settings-schema';
import { keptDrawingSchema, partSourceSchema } from '../drawing/kept-drawing';
import { materialSettingsSchema } from '../materials/settings-schema';
import { amount, count, positive, positiveCount } from '../value-schemas';
import type { Job } from './job';
import type { Layout, SheetLayout } from './layout';
import type { SearchOptions } from './nest-request';
import type { Part, PartGeometry } from './part';
import type { Stock } from './stock';
import { STRATEGY_NAMES } from './strategies';

const point = { x: z.number(), y: z.number() };
const styled = { layer: z.string(), color: z.int(), rgb: z.optional(z.int()), lineType: z.optional(z.string()) };
const material = { material: z.string(), thickness: z.nullable(amount) };
const vertices = z.array(z.object({ ...point, bulge: z.number() }));
const loop = z.object({ vertices: vertices.check(z.minLength(2)), closed: z.boolean() });
const cut = z.extend(loop, styled);

export const geometrySchema: z.ZodMiniType<PartGeometry> = z.object({
  outline: cut,
  holes: z.array(cut),
  marks: z.array(z.object({ vertices, closed: z.boolean(), ...styled, through: z.optional(z.boolean()) })),
  texts: z.array(z.object({ ...point, ...styled, text: z.string(), height: z.number(), rotation: z.number() })),
});

/** A part without its geometry. */
export const partFields = z.object({
  id: z.int(),
  number: z.optional(z.int()),
  name: z.string(),
  source: z.optional(partSourceSchema),
  revision: z.optional(count),
  quantity: count,
  rotation: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('step'), degrees: positive }),
    z.object({ kind: z.literal('list'), angles: z.array(z.number()) }),
    z.object({ kind: z.literal('free') }),
  ]),
  mirror: z.boolean(),
  priority: z.number(),
  filler: z.boolean(),
  commonLines: z.optional(z.boolean()),
  order: z.optional(z.string()),
  customer: z.optional(z.string()),
  due: z.optional(z.string()),
  ...material,
});

export const partSchema: z.ZodMiniType<Part> = z.extend(partFields, { geometry: geometrySchema });

export const stockSchema: z.ZodMiniType<Stock> = z.object({
  id: z.int(),
  name: z.string(),
  form: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('sheet'), length: amount, width: amount }),
    z.object({ kind: z.literal('roll'), width: amount }),
    z.object({ kind: z.literal('remnant'), shape: z.object({ outline: loop, holes: z.array(loop) }) }),
  ]),
  count: z.nullable(count),
  cost: z.nullable(amount),
  ...material,
});

/** A job without its parts. */
export const jobFields = z.object({
  name: z.string(),
  stock: z.array(stockSchema),
  sets: count,
  spacing: amount,
  margin: amount,
  materials: z.optional(z.array(materialSettingsSchema)),
  drawings: z.optional(z.array(keptDrawingSchema)),
  partsInHoles: z.boolean(),
  cutting: z.optional(cuttingSchema),
  nextIds: z.optional(z.object({ part: z.int(), stock: z.int() })),
});

export const jobSchema: z.ZodMiniType<Job> = z.extend(jobFields, {
  parts: z.array(partSchema),
});

const locked = z.optional(z.boolean());

export const sheetSchema: z.ZodMiniType<SheetLayout> = z.object({
  stock: z.int(),
  count,
  placements: z.array(z.object({ part: z.int(), ...point, rotation: z.number(), mirrored: z.boolean(), locked })),
  locked,
  number: z.optional(positiveCount),
});

export const layoutSchema: z.ZodMiniType<Layout> = z.object({
  sheets: z.array(sheetSchema),
  unplaced: z.array(z.object({ part: z.int(), count, reason: z.string() })),
});

export const searchSchema: z.ZodMiniType<SearchOptions> = z.object({
  strategy: z.enum(STRATEGY_NAMES),
  variants: z.record(z.string(), z.string()),
  seconds: z.nullable(amount),
  work: z.nullable(amount),
  seed: z.int(),
  threads: z.nullable(positiveCount),
});

/** The first thing that a schema found wrong, such as "parts[2].quantity is missing or not a whole number". */
export function describeIssue({ issues: [issue] }: z.core.$ZodError): string {
  const steps = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  const place = steps.join('').replace(/^\./, '') || 'its content';
  if (issue.code === 'invalid_type') return `${place} is missing or not ${TYPE_WORDS[issue.expected] ?? 'valid'}`;
  if (issue.code === 'too_small') return `${place} is too ${issue.origin === 'array' ? 'short' : 'small'}`;
  return `${place} has a value that is not allowed`;
}

const TYPE_WORDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};
