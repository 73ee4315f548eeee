// The paperwork that a nest writes.
import { extname } from 'node:path';
import type { ExportedFile } from '../../src-core/formats/export/options';
import { reportCsv } from '../../src-core/formats/report/csv';
import { buildReport } from '../../src-core/formats/report/report';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { layoutMetrics } from '../../src-core/job/metrics';
import type { Unit } from '../../src-core/units';
import type { Arguments } from './arguments';

interface Subject {
  job: Job;
  layout: Layout;
  /** The sheets' files that this run wrote. */
  files: ExportedFile[];
}

export class Reports {
  readonly paths: string[];
  private readonly unit: Unit;

  constructor(args: Arguments) {
    this.unit = args.unit;
    this.paths = args.all('report');
    const odd = this.paths.find((path) => !/\.(pdf|csv)$/i.test(path));
    if (odd) throw new InputError(`--report ${odd}: the name must end in .pdf or .csv.`);
  }

  /** False when a signal stopped it. */
  async write({ job, layout }: Subject, save: (path: string, bytes: Uint8Array) => Promise<void>): Promise<boolean> {
    for (const path of this.paths) {
      const report = buildReport(job, layout, { unit: this.unit });
      if (extname(path).toLowerCase() === '.csv') await save(path, reportCsv(report));
      else await save(path, await (await import('../../src-core/formats/report/pdf')).reportPdf(report));
    }
    return true;
  }

  quoteJson(job: Job, layout: Layout): object {
    return { materialCost: layoutMetrics(job, layout).cost };
  }
}
