import type { TextPictures } from '../../src-core/formats/report/pdf-text';
import type { ReportOptions } from '../../src-core/formats/report/report';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';

export interface PdfOrder extends ReportOptions {
  job: Job;
  layout: Layout;
  pictures: TextPictures;
}

/** A long report takes seconds, so it has a worker of its own, which holds up neither the window nor a save. */
export function makePdf(order: PdfOrder, signal: AbortSignal): Promise<Uint8Array> {
  const worker = new Worker(new URL('./pdf-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Uint8Array>((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`The PDF could not be made: ${cause}`));
    worker.onmessage = ({ data }: MessageEvent<Uint8Array | string>) =>
      typeof data === 'string' ? fail(data) : resolve(data);
    worker.onerror = () => fail('it ended unexpectedly. Try again, or print instead.');
    signal.addEventListener('abort', () => fail('it was cancelled.'));
    worker.postMessage(order);
  }).finally(() => worker.terminate());
}
