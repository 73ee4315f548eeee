// The options that say what an exported file holds.
import { DEFAULT_EXPORT, EXPORT_FORMATS, type ExportOptions } from '../../src-core/formats/export/options';
import type { Arguments } from './arguments';

export const EXPORT_FLAGS = {
  format: { value: 'dxf-r12|dxf-r2000|svg', help: 'Of those files (dxf-r12)' },
  'sheet-outline': { help: "Draw the sheet's outline, on layer SHEET" },
  labels: { help: 'Write part names, on layer LABELS' },
  'single-file': { help: 'Put all sheets in one file' },
};

export function exportOptions(args: Arguments): ExportOptions {
  return {
    format: args.choice('format', EXPORT_FORMATS) ?? DEFAULT_EXPORT.format,
    unit: args.unit,
    sheetOutline: args.has('sheet-outline'),
    labels: args.has('labels'),
    singleFile: args.has('single-file'),
  };
}
