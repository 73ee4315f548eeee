import type { Job } from '../../job/job';
import { sheetMaterial } from '../../job/stock';
import { formatLength, type Unit } from '../../units';
import type { ExportOptions } from './options';
import type { MeasuredSheet } from './sheet-plot';

/** Whether an export with these options could give a file this name. */
export function isExportName(name: string, options: ExportOptions): boolean {
  const stem = `(sheet-\\d+_[\\d.]+x[\\d.]+${options.unit}_x\\d+(_.+)?|all-\\d+-sheets?_${options.unit})`;
  return new RegExp(`^${stem}\\.${extension(options)}$`, 'i').test(name);
}

/** Such as sheet-01_3000x1500mm_x2.dxf, or sheet-01_120x60in_x1_Steel_0.25in.dxf where the material is known. */
export function sheetFileName(job: Job, sheets: MeasuredSheet[], index: number, options: ExportOptions): string {
  const { sheet, metrics } = sheets[index];
  const { unit } = options;
  const number = String(index + 1).padStart(Math.max(2, String(sheets.length).length), '0');
  const size = [metrics.length, metrics.width].map((side) => formatLength(side, unit, unit === 'mm' ? 1 : 2)).join('x');
  const words = [`sheet-${number}`, size + unit, `x${sheet.count}`, ...materialWords(job, sheets[index], unit)];
  return `${words.join('_')}.${extension(options)}`;
}

export function singleFileName(sheets: number, options: ExportOptions): string {
  return `all-${sheets}-${sheets === 1 ? 'sheet' : 'sheets'}_${options.unit}.${extension(options)}`;
}

function extension({ format }: ExportOptions): string {
  return format === 'svg' ? 'svg' : 'dxf';
}

function materialWords(job: Job, { sheet }: MeasuredSheet, unit: Unit): string[] {
  const stock = job.stock.find(({ id }) => id === sheet.stock);
  const part = job.parts.find(({ id }) => id === sheet.placements[0].part);
  const { material, thickness } = sheetMaterial(stock, part);
  const words = material.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const name = [...words.join('-')].slice(0, 40).join('');
  return [name, thickness === null ? '' : formatLength(thickness, unit) + unit].filter(Boolean);
}
