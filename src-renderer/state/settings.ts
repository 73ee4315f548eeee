import * as z from 'zod/mini';
import { DEFAULT_EXPORT, exportSchema } from '../../src-core/formats/export/options';
import { DEFAULT_CUTTING } from '../../src-core/formats/report/report';
import { DEFAULT_NAME_PATTERN } from '../../src-core/production/name-pattern';
import { amount, positive, unitSchema } from '../../src-core/value-schemas';
import { Remembered } from './remembered.svelte';

// Every setting has a default, so that a file from a release that lacks one still opens.
const schema = z.object({
  unit: z._default(unitSchema, 'mm'),
  theme: z._default(z.enum(['system', 'light', 'dark']), 'system'),
  effort: z._default(z.enum(['quick', 'normal', 'thorough', 'endless']), 'normal'),
  export: z._default(exportSchema, DEFAULT_EXPORT),
  /** Of exported files. */
  namePattern: z._default(z.string(), DEFAULT_NAME_PATTERN),
  cutting: z._default(z.object({ speed: positive, pierceSeconds: amount }), DEFAULT_CUTTING),
  /** From the last job that was nested, for the next to start with. */
  lastSetup: z._default(
    z.nullable(
      z.object({ length: positive, width: positive, spacing: amount, margin: amount, unit: z.optional(unitSchema) }),
    ),
    null,
  ),
});

export type Settings = z.infer<typeof schema>;

export const settings = new Remembered<Settings>('settings', schema, schema.parse({}));

export function changeSettings(change: Partial<Settings>): void {
  void settings.change((old) => ({ ...old, ...change }));
}
