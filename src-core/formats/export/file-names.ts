import type { Job } from '../../job/job';
import type { SheetLayout } from '../../job/layout';
import { type SheetMetrics, sheetMetrics } from '../../job/metrics';
import { sheetMaterial } from '../../job/stock';
import { formatLength, type Unit } from '../../units';
import type { ExportOptions } from './options';

/** Whether an export with these options could give a file this name. */
export function isExportName(name: string, options: ExportOptions): boolean {
  const stem = `(sheet-\\d+_[\\d.]+x[\\d.]+${options.unit}_x\\d+(_.+)?|all-\\d+-sheets?_${options.unit})`;
  return new RegExp(`^${stem}\\.${extension(options)}$`, 'i').test(name);
}

export interface SheetNameParts {
  /** Such as 01. */
  number: string;
  /** Such as 3000x1500mm. */
  size: string;
  /** Such as x2. */
  copies: string;
  /** Such as Steel_3mm, or empty. */
  material: string;
  extension: string;
}

export function sheetNameParts(
  job: Job,
  sheet: SheetLayout,
  options: ExportOptions,
  { length, width }: SheetMetrics = sheetMetrics(job, sheet),
): SheetNameParts {
  const { unit } = options;
  return {
    number: String(sheet.number ?? 1).padStart(2, '0'),
    size: [length, width].map((side) => formatLength(side, unit, unit === 'mm' ? 1 : 2)).join('x') + unit,
    copies: `x${sheet.count}`,
    material: materialWords(job, sheet, unit).join('_'),
    extension: extension(options),
  };
}

/** Such as sheet-01_3000x1500mm_x2.dxf, or sheet-01_120x60in_x1_Steel_0.25in.dxf where the material is known. */
export function sheetFileName({ number, size, copies, material, extension }: SheetNameParts, digits: number): string {
  return `${[`sheet-${number.padStart(digits, '0')}`, size, copies, material].filter(Boolean).join('_')}.${extension}`;
}

export function singleFileName(sheets: number, options: ExportOptions): string {
  return `all-${sheets}-${sheets === 1 ? 'sheet' : 'sheets'}_${options.unit}.${extension(options)}`;
}

function extension({ format }: ExportOptions): string {
  return format === 'svg' ? 'svg' : 'dxf';
}

function materialWords(job: Job, sheet: SheetLayout, unit: Unit): string[] {
  const stock = job.stock.find(({ id }) => id === sheet.stock);
  const part = job.parts.find(({ id }) => id === sheet.placements[0].part);
  const { material, thickness } = sheetMaterial(stock, part);
  const words = material.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = [...words.join('-')].slice(0, 40).join('');
  return [name, thickness === null ? '' : formatLength(thickness, unit) + unit].filter(Boolean);
}
