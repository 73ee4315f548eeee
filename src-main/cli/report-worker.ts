// Making a PDF blocks its thread, so it has one of its own, and the command line still hears signals.
import { parentPort, workerData } from 'node:worker_threads';
import { reportPdf } from '../../src-core/formats/report/pdf';
import { buildReport } from '../../src-core/formats/report/report';

const { job, layout, unit } = workerData;
parentPort?.postMessage(await reportPdf(buildReport(job, layout, { unit })));
