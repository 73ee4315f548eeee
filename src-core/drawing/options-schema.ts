import * as z from 'zod/mini';
import { DRAWING_UNIT_NAMES } from './drawing-units';
import type { ImportOptions } from './options';

const point = z.object({ x: z.number(), y: z.number() });

export const layerRoleSchema = z.enum(['cut', 'mark', 'ignore']);

export const importOptionsSchema: z.ZodMiniType<ImportOptions> = z.partial(
  z.object({
    defaultUnit: z.enum(['mm', 'in']),
    unit: z.enum(DRAWING_UNIT_NAMES),
    scale: z.number().check(z.positive()),
    layerRoles: z.record(z.string(), layerRoleSchema),
    closeGaps: z.number(),
    closeGapsAt: z.array(point),
    border: z.enum(['keep', 'drop']),
    openLines: z.enum(['keep', 'drop']),
    keepOrphans: z.boolean(),
    sharedEdges: z.enum(['split', 'mark']),
  }),
);
