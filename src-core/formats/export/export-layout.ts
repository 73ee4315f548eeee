import { InputError } from '../../input-error';
import type { Job } from '../../job/job';
import { type Layout, type SheetLayout, sheetNumber } from '../../job/layout';
import { sheetMeasurer } from '../../job/metrics';
import { createVerifier, type Fault, verifyLayout } from '../../job/verify';
import { say } from '../../message';
import { writeR12 } from './dxf-r12';
import { writeR2000 } from './dxf-r2000';
import { sheetFileName, sheetNameParts, singleFileName } from './file-names';
import { DEFAULT_EXPORT, type ExportedFile, type ExportOptions } from './options';
import { type MeasuredSheet, sheetPlotter } from './sheet-plot';
import { writeSvg } from './svg';

const WRITERS = { 'dxf-r12': writeR12, 'dxf-r2000': writeR2000, svg: writeSvg };

/** One file for each distinct sheet, or one for all. Throws an InputError for a layout that fails the verifier. */
export function exportLayout(job: Job, layout: Layout, choices: Partial<ExportOptions> = {}): ExportedFile[] {
  refuseFaults(verifyLayout(job, layout));
  return writeSheets(job, layout.sheets, { ...DEFAULT_EXPORT, ...choices });
}

/** The same for some sheets of a layout, whose quantities need not add up. */
export function exportSheets(job: Job, sheets: SheetLayout[], choices: Partial<ExportOptions> = {}): ExportedFile[] {
  refuseFaults(createVerifier(job).verifySheets(sheets));
  return writeSheets(job, sheets, { ...DEFAULT_EXPORT, ...choices });
}

function refuseFaults([fault, ...more]: Fault[]): void {
  const others = more.length > 0 ? ` That is the first of ${more.length + 1} faults.` : '';
  if (fault) throw new InputError(say`The layout cannot be exported. ${fault.words}${others}`);
}

function writeSheets(job: Job, layouts: SheetLayout[], options: ExportOptions): ExportedFile[] {
  if (layouts.length === 0) return [];
  const measure = sheetMeasurer(job);
  const sheets = layouts.map((sheet, i) => ({
    sheet: { ...sheet, number: sheetNumber({ sheets: layouts }, i) },
    metrics: measure(sheet),
  }));
  const plotOf = sheetPlotter(job, options);
  const write = (drawn: MeasuredSheet[]): Pick<ExportedFile, 'bytes' | 'warnings'> => {
    const { plot, warnings } = plotOf(drawn);
    return { bytes: WRITERS[options.format](plot, options.unit), warnings };
  };

  if (options.singleFile) {
    // One name cannot carry every count, so a repeated sheet is drawn as often as it is cut.
    const copies = sheets.flatMap((one) => Array<MeasuredSheet>(one.sheet.count).fill(one));
    return [{ name: singleFileName(copies.length, options), ...write(copies), sheets: [...sheets.keys()] }];
  }
  const digits = String(sheets.length).length;
  return sheets.map((one, i) => ({
    name: sheetFileName(sheetNameParts(job, one.sheet, options, one.metrics), digits),
    ...write([one]),
    sheets: [i],
  }));
}
