import { type PdfTask, runPdfTask } from '../../src-core/formats/report/pdf-task';

onmessage = ({ data }: MessageEvent<PdfTask>) => runPdfTask(data, (news) => postMessage(news));
