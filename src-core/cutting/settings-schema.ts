// Apart from the settings themselves, so that the solver starts without the schema library.
import * as z from 'zod/mini';
import { amount, positive, positiveCount } from '../value-schemas';
import { machineSchema } from './machine';
import type { CuttingSettings } from './settings';

export const cuttingSchema: z.ZodMiniType<CuttingSettings> = z.object({
  machine: z.nullable(machineSchema),
  kerf: amount,
  commonLines: z.boolean(),
  mostBlockParts: z.nullable(positiveCount),
  longestBlockSide: z.nullable(positive),
});
