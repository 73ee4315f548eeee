import * as z from 'zod/mini';
import type { Unit } from '../../units';

/** R12 is read by nearly every machine. R2000 also states its unit in the header. */
export const EXPORT_FORMATS = ['dxf-r12', 'dxf-r2000', 'svg'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportOptions {
  format: ExportFormat;
  unit: Unit;
  /** On layer SHEET. */
  sheetOutline: boolean;
  /** Part names, on layer LABELS. */
  labels: boolean;
  /** All sheets in one file, each above the one before. */
  singleFile: boolean;
}

export const exportSchema: z.ZodMiniType<ExportOptions> = z.object({
  format: z.enum(EXPORT_FORMATS),
  unit: z.enum(['mm', 'in']),
  sheetOutline: z.boolean(),
  labels: z.boolean(),
  singleFile: z.boolean(),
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
}
