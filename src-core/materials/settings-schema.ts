// Apart from the settings themselves, so that the solver starts without the schema library.
import * as z from 'zod/mini';
import { amount, positive } from '../value-schemas';
import type { MaterialSettings } from './material-settings';

export const materialSettingsSchema: z.ZodMiniType<MaterialSettings> = z.object({
  material: z.string(),
  thickness: z.nullable(amount),
  spacing: z.optional(amount),
  margin: z.optional(amount),
  speed: z.optional(positive),
  pierceSeconds: z.optional(amount),
  density: z.optional(positive),
  pricePerKg: z.optional(amount),
});
