import { parentPort, workerData } from 'node:worker_threads';
import { importUnclaimed } from './input-import';

await importUnclaimed(workerData, (answer) => parentPort?.postMessage(answer));
