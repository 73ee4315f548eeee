import { parentPort, workerData } from 'node:worker_threads';
import { runPdfTask } from '../../src-core/formats/report/pdf-task';

await runPdfTask(workerData, (news) => parentPort?.postMessage(news));
