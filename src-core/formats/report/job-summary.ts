// The office's summary of the job, with its prices.
import { sumOf } from '../../collections';
import { gapsFor, type Job } from '../../job/job';
import type { Progress } from '../../production/progress';
import { sumIfKnown, wholeCents } from '../../quote/cents';
import { type CostedSheet, priceOfCopies } from '../../quote/costed-sheets';
import type { CuttingRates } from '../../quote/cutting-time';
import { formatLength, type Unit } from '../../units';
import { areaIn, runIn, scrapArea } from './figures';
import { type LeftOver, leftOverTable, materialTable, partsTable, sheetsTable } from './job-tables';
import { type Summary, withRows } from './table';
import { durationText, lengthText, materialText, percentText } from './wording';

/** What every summary is made from. */
export interface ReportSource {
  job: Job;
  sheets: CostedSheet[];
  leftOvers: LeftOver[];
  progress: Map<number, Progress>;
  unit: Unit;
  /** For materials that have no rates of their own. */
  cutting: CuttingRates;
}

export function jobSummary(source: ReportSource): Summary {
  const { job, sheets, leftOvers, progress, unit } = source;
  const missing = sumOf(leftOvers, ({ count }) => count);
  const total = (value: (sheet: CostedSheet) => number): number => sumOf(sheets, (one) => value(one) * one.sheet.count);
  const [sheetArea, partArea] = [total(({ metrics }) => metrics.sheetArea), total(({ metrics }) => metrics.partArea)];
  const offcutArea = total(({ offcut }) => offcut?.area ?? 0);
  const placed = total(({ metrics }) => metrics.parts) - sumOf([...progress.values()], ({ spoilt }) => spoilt);
  const share = (area: number): string => {
    const { value, symbol } = areaIn(area, unit);
    return `${percentText(area / (sheetArea || 1))} (${value} ${symbol})`;
  };
  const run = runIn(
    total(({ metrics }) => metrics.cutLength),
    unit,
  );
  const cost = sumIfKnown(sheets.map(priceOfCopies));
  return {
    heading: 'Summary for the office',
    basis: basisText(source),
    cautions: [],
    facts: [
      ['Sheets', String(total(() => 1))],
      ['Parts', missing > 0 ? `${placed} of ${placed + missing}` : String(placed)],
      ['Utilisation', percentText(partArea / (sheetArea || 1))],
      ['Offcut', share(offcutArea)],
      ['Scrap', share(scrapArea({ sheetArea, partArea }, offcutArea))],
      ['Cut length', `${run.value} ${run.symbol}`],
      ['Pierces', String(total(({ metrics }) => metrics.pierces))],
      ['Cutting time', durationText(total(({ seconds }) => seconds))],
      ['Material cost', cost === null ? 'price not set' : (wholeCents([cost])[0] / 100).toFixed(2)],
    ],
    tables: withRows(
      leftOverTable(leftOvers),
      materialTable(sheets, unit),
      partsTable(job, progress, unit),
      sheetsTable(sheets, unit),
    ),
  };
}

function basisText(source: ReportSource): string {
  const { job, unit } = source;
  const gap = (mm: number): string => `${formatLength(mm, unit)} ${unit}`;
  const gaps = byMaterial(source, (sheet) => {
    const { spacing, margin } = sheet ? gapsFor(job, sheet.scene.parts[0].part) : job;
    return `${gap(spacing)}, margin ${gap(margin)}`;
  });
  const rates = byMaterial(source, (sheet) => {
    const { speed, pierceSeconds } = (sheet ?? source).cutting;
    return `${lengthText(speed, unit)} ${unit}/min and ${pierceSeconds} s a pierce`;
  });
  return (
    `Spacing ${gaps}${job.sets > 1 ? `, ${job.sets} sets` : ''}. ` +
    `Cutting time is an estimate at ${rates}, without marks, travel or loading.`
  );
}

/** Names the materials only where they differ. */
function byMaterial({ sheets, unit }: ReportSource, textOf: (sheet?: CostedSheet) => string): string {
  if (new Set(sheets.map(textOf)).size <= 1) return textOf(sheets.at(0));
  const texts = sheets.map((sheet) => `${textOf(sheet)} for ${materialText(sheet.material, unit) || 'the rest'}`);
  return [...new Set(texts)].join('; ');
}
