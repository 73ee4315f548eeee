import type { PdfNews, PdfTask } from '../../src-core/formats/report/pdf-task';

/** A long report takes seconds, so it has a worker of its own, which holds up neither the window nor a save. */
export function makePdf(
  task: PdfTask,
  signal: AbortSignal,
  onprogress: (percent: number) => void,
): Promise<Uint8Array> {
  const worker = new Worker(new URL('./pdf-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Uint8Array>((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`The PDF could not be made: ${cause}`));
    worker.onmessage = ({ data: news }: MessageEvent<PdfNews>) => {
      if (news.type === 'progress') onprogress(news.percent);
      else if (news.type === 'done') resolve(news.bytes);
      else fail(news.message);
    };
    worker.onerror = () => fail('it ended unexpectedly. Try again, or print instead.');
    signal.addEventListener('abort', () => fail('it was cancelled.'));
    worker.postMessage(task);
  }).finally(() => worker.terminate());
}
