import * as z from 'zod/mini';
import { positive, unitSchema } from '../value-schemas';
import { DRAWING_UNIT_NAMES } from './drawing-units';
import { ANSWERS, type ImportOptions, LAYER_ROLES, SHAPE_ROLES } from './options';

const point = z.object({ x: z.number(), y: z.number() });
const box = z.object({ minX: z.number(), minY: z.number(), maxX: z.number(), maxY: z.number() });

export const layerRoleSchema = z.enum(LAYER_ROLES);
const roles = z.record(z.string(), layerRoleSchema);

export const importOptionsSchema: z.ZodMiniType<ImportOptions> = z.partial(
  z.object({
    defaultUnit: unitSchema,
    unit: z.enum(DRAWING_UNIT_NAMES),
    scale: positive,
    layerRoles: roles,
    colourRoles: roles,
    usualColourRoles: roles,
    closeGaps: z.number(),
    closeGapsAt: z.array(point),
    keepOrphans: z.boolean(),
    shapes: z.array(z.object({ role: z.enum(SHAPE_ROLES), at: z.optional(point), box: z.optional(box) })),
    border: z.enum(ANSWERS.border),
    openLines: z.enum(ANSWERS.openLines),
    sharedEdges: z.enum(ANSWERS.sharedEdges),
    concentric: z.enum(ANSWERS.concentric),
    islands: z.enum(ANSWERS.islands),
    fullArcs: z.enum(ANSWERS.fullArcs),
    doubledLines: z.enum(ANSWERS.doubledLines),
  }),
);
