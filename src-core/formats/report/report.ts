// The cut sheet as words, tables and drawings. The preview, the PDF and the CSV all show this one model.
import { counted } from '../../counted';
import { InputError } from '../../input-error';
import type { Job } from '../../job/job';
import type { Layout } from '../../job/layout';
import { layoutMetrics, type Totals } from '../../job/metrics';
import { cleanOffcut } from '../../job/offcut';
import { sheetScene } from '../../job/sheet-scene';
import { verifyLayout } from '../../job/verify';
import type { Unit } from '../../units';
import { areaIn, type CuttingSettings, cuttingSeconds, DEFAULT_CUTTING, runIn, scrapArea } from './figures';
import { sheetSvg } from './sheet-svg';
import {
  leftOvers,
  leftOverTable,
  type MeasuredSheet,
  partsTable,
  sheetPartsTable,
  sheetsTable,
  stockTable,
  type Table,
} from './tables';
import { durationText, lengthText, percentText, sizeText, stockText } from './wording';

export { type CuttingSettings, DEFAULT_CUTTING };

export type Fact = [label: string, value: string];

export interface ReportSheet {
  title: string;
  stock: string;
  /** Of one copy. */
  facts: Fact[];
  parts: Table;
  /** Made on demand, as a long report's drawings are most of its size. It holds no text of the user's. */
  svg(): string;
}

export interface Report {
  title: string;
  unit: Unit;
  /** The settings that the figures rest on. */
  basis: string;
  facts: Fact[];
  tables: Table[];
  sheets: ReportSheet[];
}

export interface ReportOptions {
  unit: Unit;
  cutting?: CuttingSettings;
}

/** Throws an InputError for a layout that the verifier does not pass. */
export function buildReport(job: Job, layout: Layout, { unit, cutting = DEFAULT_CUTTING }: ReportOptions): Report {
  const [fault] = verifyLayout(job, layout);
  if (fault) throw new InputError(`The layout cannot be reported. ${fault.message} Nest the job again.`);
  const totals = layoutMetrics(job, layout);
  const sheets = layout.sheets.flatMap((sheet, i): MeasuredSheet[] => {
    const scene = sheetScene(job, sheet);
    const measures = { metrics: totals.perSheet[i], offcut: cleanOffcut(job, sheet) };
    return scene ? [{ number: i + 1, count: sheet.count, scene, ...measures }] : [];
  });
  const offcutArea = sheets.reduce((area, { offcut, count }) => area + (offcut?.area ?? 0) * count, 0);
  const left = leftOvers(job, layout);
  const ordered = left.length > 0 ? ` of ${left.reduce((sum, { count }) => sum + count, totals.parts)}` : '';
  const tables = [
    leftOverTable(left),
    stockTable(sheets, unit),
    partsTable(job, sheets, unit),
    sheetsTable(sheets, unit, cutting),
  ];
  return {
    title: job.name.trim() || 'Untitled job',
    unit,
    basis: basisText(job, unit, cutting),
    facts: [
      ['Sheets', String(totals.sheets)],
      ['Parts', `${totals.parts}${ordered}`],
      ...usageFacts(totals, offcutArea, unit, cutting),
    ],
    tables: tables.filter(({ rows }) => rows.length > 0),
    sheets: sheets.map((sheet) => reportSheet(sheet, sheets.length, unit, cutting)),
  };
}

function reportSheet(sheet: MeasuredSheet, of: number, unit: Unit, cutting: CuttingSettings): ReportSheet {
  const { number, count, scene, metrics, offcut } = sheet;
  const stock = [sizeText(scene.box, unit), stockText(scene.stock, scene.pieces[0].part, unit)];
  return {
    title: `Sheet ${number} of ${of}: cut ${count === 1 ? 'once' : counted(count, 'time')}`,
    stock: [...stock, count > 1 && 'figures are for one copy'].filter(Boolean).join(' · '),
    facts: [
      ['Parts', String(metrics.parts)],
      ['Offcut size', offcut ? sizeText(offcut.box, unit) : 'none'],
      ...usageFacts(metrics, offcut?.area ?? 0, unit, cutting),
    ],
    parts: sheetPartsTable(sheet, unit),
    svg: () => sheetSvg(scene, offcut),
  };
}

function usageFacts(totals: Totals, offcutArea: number, unit: Unit, cutting: CuttingSettings): Fact[] {
  const share = (area: number): string => {
    const { value, symbol } = areaIn(area, unit);
    return `${percentText(area / (totals.sheetArea || 1))} (${value} ${symbol})`;
  };
  const run = runIn(totals.cutLength, unit);
  return [
    ['Utilisation', percentText(totals.utilisation)],
    ['Offcut', share(offcutArea)],
    ['Scrap', share(scrapArea(totals, offcutArea))],
    ['Cut length', `${run.value} ${run.symbol}`],
    ['Pierces', String(totals.pierces)],
    ['Cutting time', durationText(cuttingSeconds(totals, cutting))],
    ['Material cost', totals.cost === null ? 'price not set' : totals.cost.toFixed(2)],
  ];
}

function basisText(job: Job, unit: Unit, { speed, pierceSeconds }: CuttingSettings): string {
  const length = (mm: number): string => `${lengthText(mm, unit)} ${unit}`;
  return (
    `Spacing ${length(job.spacing)}, margin ${length(job.margin)}${job.sets > 1 ? `, ${job.sets} sets` : ''}. ` +
    `Cutting time is an estimate at ${length(speed)}/min and ${pierceSeconds} s a pierce, without marks, travel or loading.`
  );
}
