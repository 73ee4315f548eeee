import { InputError } from '../../input-error';
import type { Job } from '../../job/job';
import type { Layout } from '../../job/layout';
import { sheetMeasurer } from '../../job/metrics';
import { verifyLayout } from '../../job/verify';
import { writeR12 } from './dxf-r12';
import { writeR2000 } from './dxf-r2000';
import { sheetFileName, singleFileName } from './file-names';
import { DEFAULT_EXPORT, type ExportedFile, type ExportOptions } from './options';
import { type MeasuredSheet, sheetPlotter } from './sheet-plot';
import { writeSvg } from './svg';

const WRITERS = { 'dxf-r12': writeR12, 'dxf-r2000': writeR2000, svg: writeSvg };

/** One file for each distinct sheet, or one for all. Throws an InputError for a layout that fails the verifier. */
export function exportLayout(job: Job, layout: Layout, choices: Partial<ExportOptions> = {}): ExportedFile[] {
  const [fault, ...more] = verifyLayout(job, layout);
  if (fault) {
    const others = more.length > 0 ? ` That is the first of ${more.length + 1} faults.` : '';
    throw new InputError(`The layout cannot be exported. ${fault.message}${others}`);
  }
  if (layout.sheets.length === 0) return [];

  const options = { ...DEFAULT_EXPORT, ...choices };
  const measure = sheetMeasurer(job);
  const sheets = layout.sheets.map((sheet) => ({ sheet, metrics: measure(sheet) }));
  const plot = sheetPlotter(job, options);
  const write = (drawn: MeasuredSheet[]): Uint8Array => WRITERS[options.format](plot(drawn), options.unit);

  if (!options.singleFile)
    return sheets.map((one, i) => ({ name: sheetFileName(job, sheets, i, options), bytes: write([one]), sheets: [i] }));
  // One name cannot carry every count, so a repeated sheet is drawn as often as it is cut.
  const copies = sheets.flatMap((one) => Array<MeasuredSheet>(one.sheet.count).fill(one));
  return [{ name: singleFileName(copies.length, options), bytes: write(copies), sheets: [...sheets.keys()] }];
}
