// What a worker that makes a PDF is given, and what it says back. The window and the command line each have one.
import { InputError, messageOf } from '../../input-error';
import type { Draft } from '../../production/production';
import { reportPdf } from './pdf';
import type { TextPictures } from './pdf-text';
import type { PrintoutChoice } from './printout';
import { buildReport, type ReportOptions } from './report';

export interface PdfTask extends Draft {
  options: ReportOptions;
  choice: PrintoutChoice;
  pictures?: TextPictures;
}

export type PdfNews =
  | { type: 'progress'; percent: number }
  | { type: 'done'; bytes: Uint8Array }
  | { type: 'refused' | 'failed'; message: string };

export async function runPdfTask(task: PdfTask, tell: (news: PdfNews) => void): Promise<void> {
  let told = 0;
  const onProgress = (share: number): void => {
    const percent = Math.floor(100 * share);
    if (percent > told) tell({ type: 'progress', percent: (told = percent) });
  };
  try {
    const report = buildReport(task.job, task.layout, task.options);
    tell({ type: 'done', bytes: await reportPdf(report, task.pictures, { ...task.choice, onProgress }) });
  } catch (error) {
    tell({ type: error instanceof InputError ? 'refused' : 'failed', message: messageOf(error) });
  }
}
