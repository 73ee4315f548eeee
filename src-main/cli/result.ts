// A nest's result, as JSON for scripts and as lines for people.
import { counted } from '../../src-core/counted';
import type { ExportedFile } from '../../src-core/formats/export/options';
import { type Job, orderedQuantity } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { layoutMetrics } from '../../src-core/job/metrics';
import { formatLength, type Unit } from '../../src-core/units';
import type { InputReader } from './input-reader';
import type { SearchResult } from './search';

export interface NestResult extends SearchResult {
  job: Job;
  layout: Layout;
  inputs: InputReader;
  files: ExportedFile[];
}

export function resultJson({ job, layout, inputs, files, ...search }: NestResult): object {
  const { perSheet, sheets, F, K, density, parts, unplaced, cost, cutLength, pierces } = layoutMetrics(job, layout);
  const fileOf = fileNames(files);
  return {
    sheets: layout.sheets.map(({ stock, count, placements }, i) => ({
      stock,
      count,
      file: fileOf.get(i),
      length: perSheet[i].length,
      width: perSheet[i].width,
      utilisation: perSheet[i].utilisation,
      placements: placements.map(({ part, x, y, rotation, mirrored }) => ({ part, x, y, rotation, mirrored })),
    })),
    unplaced: layout.unplaced.map(({ part, count, reason }) => ({ part, count, reason })),
    parts: job.parts.map((part) => ({
      id: part.id,
      name: part.name,
      source: inputs.sources.get(part.id),
      quantity: orderedQuantity(job, part),
    })),
    stock: job.stock.map(({ id, name, form }) => ({ id, name, kind: form.kind })),
    metrics: {
      ...{ sheets, F, K, density, placed: parts, unplaced, cost, cutLength, pierces },
      firstLayoutSeconds: search.firstLayoutSeconds,
      totalSeconds: process.uptime(),
      peakMemoryBytes: search.solverMemoryBytes + process.resourceUsage().maxRSS * 1024,
    },
    ended: search.ended,
    problems: inputs.problems,
    warnings: inputs.warnings,
  };
}

export function resultLines({ job, layout, files }: NestResult, unit: Unit): string[] {
  const { perSheet, parts, sheets, density, cost } = layoutMetrics(job, layout);
  const fileOf = fileNames(files);
  const names = new Map(job.parts.map(({ id, name }) => [id, name]));
  const price = cost === null || sheets === 0 ? '' : `, cost ${Number(cost.toFixed(2))}`;
  return [
    ...layout.sheets.map(({ count }, i) => {
      const { length, width, parts, utilisation } = perSheet[i];
      const size = `${formatLength(length, unit, 2)} x ${formatLength(width, unit, 2)} ${unit}`;
      const facts = [
        size,
        counted(parts, 'part'),
        `${(100 * utilisation).toFixed(1)}% used`,
        `cut ${counted(count, 'time')}`,
      ];
      return `Sheet ${i + 1}: ${facts.join(', ')}${fileOf.has(i) ? `  ${fileOf.get(i)}` : ''}`;
    }),
    ...layout.unplaced.map(({ part, count, reason }) => `Left over: ${count} x ${names.get(part)} (${reason})`),
    `${counted(parts, 'part')} on ${counted(sheets, 'sheet')}, ${density.toFixed(1)}% used${price}.`,
  ];
}

function fileNames(files: ExportedFile[]): Map<number, string> {
  return new Map(files.flatMap(({ name, sheets }) => sheets.map((sheet) => [sheet, name])));
}
