import * as z from 'zod/mini';
import type { Message } from '../../message';
import type { Unit } from '../../units';
import { unitSchema } from '../../value-schemas';

/** R12 is read by nearly every machine. R2000 also states its unit in the header. */
export const EXPORT_FORMATS = ['dxf-r12', 'dxf-r2000', 'svg'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** What may be etched on each part. */
export const ETCH_CHOICES = ['number', 'name', 'order'] as const;

export interface ExportOptions {
  format: ExportFormat;
  unit: Unit;
  /** On layer SHEET. */
  sheetOutline: boolean;
  /** Part names, on layer LABELS. */
  labels: boolean;
  /** All sheets in one file, each above the one before. */
  singleFile: boolean;
  /** Layer names as R12 defines them: up to 31 capitals, digits, `$`, `-` and `_`. */
  strictNames?: boolean;
  /** The cut that frees the offcut, on layer OFFCUT. */
  offcutLine?: boolean;
  /** As single strokes, on layer ETCH. */
  etch?: (typeof ETCH_CHOICES)[number];
}

export const exportSchema: z.ZodMiniType<ExportOptions> = z.object({
  format: z.enum(EXPORT_FORMATS),
  unit: unitSchema,
  sheetOutline: z.boolean(),
  labels: z.boolean(),
  singleFile: z.boolean(),
  strictNames: z.optional(z.boolean()),
  offcutLine: z.optional(z.boolean()),
  etch: z.optional(z.enum(ETCH_CHOICES)),
});

export const DEFAULT_EXPORT: ExportOptions = {
  format: 'dxf-r12',
  unit: 'mm',
  sheetOutline: false,
  labels: false,
  singleFile: false,
};

export interface ExportedFile {
  name: string;
  bytes: Uint8Array;
  /** Indices of the layout's sheets that the file holds. */
  sheets: number[];
  /** What the operator should know before cutting it. */
  warnings: Message[];
}
