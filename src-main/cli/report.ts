// The paperwork that a nest writes.
import { extname } from 'node:path';
import { PAPER_SIZES } from '../../src-core/bridge';
import { LABELS_FOR } from '../../src-core/formats/report/labels';
import type { PrintoutChoice, PrintoutKind } from '../../src-core/formats/report/printout';
import type { ReportOptions } from '../../src-core/formats/report/report';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import type { JobState } from '../../src-core/production/production';
import type * as Quote from '../../src-core/quote/quote-json';
import type { Arguments } from './arguments';
import type { REPORT_FLAGS } from './report-flags';
import { makePdf } from './report-pdf';
import { type MaterialRate, materialRates, withRates } from './report-rates';
import { tell } from './terminal';

const REPORT_FILES: { flag: keyof typeof REPORT_FLAGS; kind: PrintoutKind; endings: string[] }[] = [
  { flag: 'report', kind: 'whole', endings: ['.pdf', '.csv'] },
  { flag: 'floor-report', kind: 'floor', endings: ['.pdf'] },
  { flag: 'order-report', kind: 'orders', endings: ['.pdf', '.csv'] },
  { flag: 'quote', kind: 'quote', endings: ['.pdf', '.csv', '.json'] },
  { flag: 'part-labels', kind: 'labels', endings: ['.pdf'] },
];

interface ReportFile {
  path: string;
  kind: PrintoutKind;
  ending: string;
}

/** A quote plans the cuts, which is too much code to load before the search. */
const loadQuote = (): Promise<typeof Quote> => import('../../src-core/quote/quote-json');

export class Reports {
  readonly paths: string[];
  private readonly files: ReportFile[];
  private readonly options: ReportOptions;
  private readonly choice: PrintoutChoice;
  private readonly rates: MaterialRate[];

  constructor(args: Arguments) {
    this.files = REPORT_FILES.flatMap(({ flag, kind, endings }) =>
      args.all(flag).map((path) => {
        const ending = extname(path).toLowerCase();
        if (endings.includes(ending)) return { path, kind, ending };
        throw new InputError(`--${flag} ${path}: the name must end in ${endings.join(' or ')}.`);
      }),
    );
    this.paths = this.files.map(({ path }) => path);
    const twice = this.paths.find((path, i) => this.paths.indexOf(path) < i);
    if (twice) throw new InputError(`${twice} is named for two reports. Give each a name of its own.`);
    this.options = {
      unit: args.unit,
      hourlyRate: args.amount('hourly-rate'),
      creditOffcuts: args.has('credit-offcuts'),
    };
    this.choice = { paper: args.choice('paper', PAPER_SIZES), labelsFor: args.choice('labels-for', LABELS_FOR) };
    this.rates = materialRates(args);
  }

  /** The job with the densities, prices and cutting rates that the options give. */
  priced(job: Job): Job {
    return withRates(job, this.rates);
  }

  /** False when a signal stopped it. */
  async write(state: JobState, save: (path: string, bytes: Uint8Array) => Promise<void>): Promise<boolean> {
    for (const [i, file] of this.files.entries()) {
      const bytes = await this.contents(state, file);
      if (!bytes) {
        tell(`Stopped. Not written: ${this.paths.slice(i).join(', ')}.`);
        return false;
      }
      await save(file.path, bytes);
    }
    return true;
  }

  async quoteJson(state: JobState): Promise<object> {
    return (await loadQuote()).quoteJson(state, this.options);
  }

  private async contents(state: JobState, { path, kind, ending }: ReportFile): Promise<Uint8Array | null> {
    const { job, layout, production } = state;
    const options = { ...this.options, production };
    if (ending === '.pdf') return makePdf({ job, layout, options, choice: { ...this.choice, kind } }, path);
    if (ending !== '.csv') return (await loadQuote()).quoteFile(state, options);
    const { printoutCsv } = await import('../../src-core/formats/report/csv');
    const { buildReport } = await import('../../src-core/formats/report/report');
    return printoutCsv(buildReport(job, layout, options), kind);
  }
}
