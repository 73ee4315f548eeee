import type { ExportedFile } from '../../src-core/formats/export/options';
import { withoutDrawings } from '../../src-core/job/job';
import { type ExportStatus, exportStatus, recordExport } from '../../src-core/production/exports';
import type { JobSheet } from '../../src-core/production/job-sheets';
import { fileNameFor, type Naming, withShopNames } from '../../src-core/production/name-pattern';
import { background } from '../background/background';
import { verdict } from '../nesting/verdict.svelte';
import { logExport } from '../production/catch-up';
import { host } from '../state/host';
import { settings } from '../state/settings';
import { work } from '../state/work.svelte';
import { autosaveNow } from './autosave.svelte';

export interface ExportRow {
  sheet: JobSheet;
  /** Of this sheet alone. */
  file: ExportedFile;
  status: ExportStatus;
}

/** What the export dialog offers: every sound sheet that is still to cut, with the new and changed ones chosen. */
export class ExportChoice {
  rows = $state.raw<ExportRow[] | null>(null);
  problem = $state.raw<unknown>(null);
  /** Export was pressed before the files' warnings could be seen, so nothing was written. */
  heldBack = $state(false);
  /** The operator's own choices, by sheet number. */
  private picked = $state.raw<Record<number, boolean>>({});
  private onPrepared: (() => void) | null = null;

  /** As text, so that a change of any other setting prepares nothing again. */
  private readonly optionsText = $derived(JSON.stringify({ ...settings.value.export, singleFile: false }));
  private readonly naming: Naming = $derived({
    pattern: settings.value.namePattern,
    jobName: work.title,
    options: settings.value.export,
  });

  readonly chosen = $derived(this.rows?.filter((row) => this.isChosen(row)) ?? []);

  constructor() {
    $effect(() => {
      let wanted = true;
      this.rows = this.problem = null;
      this.heldBack = false;
      if (!verdict.found) return;
      const sheets = work.sheets.filter(({ index }) => index !== null && !verdict.outOfDate.has(index));
      const { production } = work;
      const toRow = (file: ExportedFile, i: number): ExportRow => {
        return { sheet: sheets[i], file, status: exportStatus(production, sheets[i], file.bytes) };
      };
      filesOf(sheets, JSON.parse(this.optionsText))
        .then(
          (files) => wanted && (this.rows = files.map(toRow)),
          (error: unknown) => wanted && (this.problem = error),
        )
        .finally(() => wanted && this.onPrepared?.());
      return () => void (wanted = false);
    });
  }

  isChosen({ sheet, status }: ExportRow): boolean {
    return this.picked[sheet.number] ?? status !== 'exported';
  }

  choose(rows: ExportRow[], chosen: boolean): void {
    this.picked = { ...this.picked, ...Object.fromEntries(rows.map(({ sheet }) => [sheet.number, chosen])) };
  }

  nameOf(rows: ExportRow[]): string {
    const sheets = rows.map(({ sheet }) => sheet);
    return fileNameFor(sheets, this.naming, work.production);
  }

  /** Gives how many files went where, or null if the operator cancelled or has warnings to read first. */
  async write(): Promise<{ count: number; place: string } | null> {
    // Export can be pressed at once, while the files are still being made.
    if (!this.rows && !this.problem) {
      await new Promise<void>((resolve) => (this.onPrepared = resolve));
      this.heldBack = this.chosen.some(({ file }) => file.warnings.length > 0);
      if (this.heldBack) return null;
    }
    if (this.chosen.length === 0) return null;
    const { state, title } = work;
    const { naming, chosen } = this;
    const sheets = chosen.map(({ sheet }) => sheet);
    const drawn = naming.options.singleFile
      ? await filesOf(sheets, naming.options)
      : chosen.map(({ file }, i) => ({ ...file, sheets: [i] }));
    const files = withShopNames(drawn, sheets, naming, state.production);
    const contents = files.map(({ name, bytes }) => ({ name, bytes }));
    const place = await host.saveFiles(contents, title);
    if (place === null) return null;
    work.setProduction(recordExport({ ...state, production: work.production }, sheets, files, Date.now()));
    void autosaveNow();
    logExport(files.map(({ name }) => name));
    return { count: files.length, place };
  }
}

function filesOf(sheets: JobSheet[], options: Naming['options']): Promise<ExportedFile[]> {
  const { job, layout } = work.plan;
  const planned = sheets.flatMap(({ index }) => (index === null ? [] : layout.sheets[index]));
  return background.run('exportSheets', withoutDrawings(job), planned, options);
}
