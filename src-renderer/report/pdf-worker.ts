import { reportPdf } from '../../src-core/formats/report/pdf';
import { buildReport } from '../../src-core/formats/report/report';
import { messageOf } from '../../src-core/input-error';
import type { PdfOrder } from './make-pdf';

onmessage = async ({ data: { job, layout, pictures, ...options } }: MessageEvent<PdfOrder>) => {
  try {
    postMessage(await reportPdf(buildReport(job, layout, options), pictures));
  } catch (error) {
    postMessage(messageOf(error));
  }
};
