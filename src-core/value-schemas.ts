// The plain values that stored formats have in common.
import * as z from 'zod/mini';

export const amount = z.number().check(z.gte(0));
export const positive = z.number().check(z.gt(0));
export const count = z.int().check(z.gte(0));
export const positiveCount = z.int().check(z.gte(1));
export const unitSchema = z.enum(['mm', 'in']);
