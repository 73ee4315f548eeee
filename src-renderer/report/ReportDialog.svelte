<script lang="ts">
  import { FileDown, Printer, Table } from 'lucide';
  import { flushSync, mount, onDestroy, unmount } from 'svelte';
  import type { NamedBytes } from '../../src-core/bridge';
  import { safeFileStem } from '../../src-core/formats/file-kinds';
  import { reportCsv } from '../../src-core/formats/report/csv';
  import { rounded } from '../../src-core/formats/report/figures';
  import { foreignLines } from '../../src-core/formats/report/pdf-text';
  import { buildReport, type CuttingSettings, type Report } from '../../src-core/formats/report/report';
  import { InputError, messageOf } from '../../src-core/input-error';
  import type { Job } from '../../src-core/job/job';
  import type { Layout } from '../../src-core/job/layout';
  import { MM_PER_UNIT, type Unit } from '../../src-core/units';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import NumberField from '../controls/NumberField.svelte';
  import { makePdf } from './make-pdf';
  import PrintedReport from './PrintedReport.svelte';
  import ReportPages from './ReportPages.svelte';
  import { textPictures } from './text-pictures';

  interface Props {
    job: Job;
    layout: Layout;
    unit: Unit;
    cutting: CuttingSettings;
    oncutting: (cutting: CuttingSettings) => void;
    /** May give the place where the file went, in words. */
    onsave: (file: NamedBytes) => Promise<unknown>;
    onprint?: () => unknown;
    onclose: () => void;
  }

  const { job, layout, unit, cutting, oncutting, onsave, onprint = () => print(), onclose }: Props = $props();

  /** Sheets are previewed a few at a time, so that a long report opens at once. */
  const SHEETS_AT_A_TIME = 8;

  let previewed = $state(SHEETS_AT_A_TIME);
  let busy = $state(false);
  let outcome = $state({ text: '', failed: false });
  let settings: HTMLElement;
  const closing = new AbortController();
  let printed: object | undefined;

  const report = $derived.by(() => {
    try {
      return buildReport(job, layout, { unit, cutting });
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  });
  const unusable = $derived(report instanceof InputError);

  async function run(doing: string, action: (report: Report) => Promise<unknown>): Promise<void> {
    if (busy || !fieldsAreValid(settings) || report instanceof InputError) return;
    [busy, outcome] = [true, { text: doing, failed: false }];
    try {
      const place = await action(report);
      outcome = { text: typeof place === 'string' ? `Saved: ${place}` : '', failed: false };
    } catch (error) {
      outcome = { text: messageOf(error), failed: true };
    }
    busy = false;
  }

  const fileName = (report: Report, extension: string): string =>
    `${safeFileStem(report.title, 'Job')} report.${extension}`;
  const saveCsv = (report: Report): Promise<unknown> =>
    onsave({ name: fileName(report, 'csv'), bytes: reportCsv(report) });

  async function savePdf(report: Report): Promise<unknown> {
    const order = { job, layout, unit, cutting: { ...cutting }, pictures: textPictures(foreignLines(report)) };
    return onsave({ name: fileName(report, 'pdf'), bytes: await makePdf(order, closing.signal) });
  }

  /** The pages stay until the dialog closes, as some fronts go on printing after the call returns. */
  async function printPages(report: Report): Promise<void> {
    removePrinted();
    printed = mount(PrintedReport, { target: document.body, props: { report } });
    flushSync();
    await Promise.all(
      [...document.querySelectorAll<HTMLImageElement>('.printed-report img')].map((img) => img.decode()),
    );
    await onprint();
  }

  function removePrinted(): void {
    if (printed) void unmount(printed);
    printed = undefined;
  }
  onDestroy(() => {
    closing.abort();
    removePrinted();
  });
</script>

<Dialog title="Report" width={1040} {onclose}>
  <!-- The keyboard needs the focus to scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="preview" aria-label="Report preview" tabindex="0">
    {#if report instanceof InputError}
      <p role="alert">{report.message}</p>
    {:else}
      <ReportPages {report} sheets={previewed} />
      {#if previewed < report.sheets.length}
        <p class="row">
          <Button onclick={() => (previewed += SHEETS_AT_A_TIME)}>Preview more sheets</Button>
          Print and PDF hold all {report.sheets.length}.
        </p>
      {/if}
    {/if}
  </section>
  {#snippet footer()}
    <div class="columns settings" bind:this={settings}>
      <NumberField
        label="Cutting speed ({unit}/min)"
        value={rounded(cutting.speed / MM_PER_UNIT[unit], 2)}
        min={0.1}
        max={unit === 'mm' ? 500_000 : 19_000}
        oncommit={(speed) => oncutting({ ...cutting, speed: speed * MM_PER_UNIT[unit] })}
      />
      <NumberField
        label="Pierce time (seconds)"
        value={cutting.pierceSeconds}
        max={600}
        oncommit={(pierceSeconds) => oncutting({ ...cutting, pierceSeconds })}
      />
    </div>
    <p class="grow small" class:failed={outcome.failed} role="status">{outcome.text}</p>
    <Button icon={Table} disabled={unusable} onclick={() => run('', saveCsv)}>Save CSV</Button>
    <Button icon={FileDown} disabled={unusable} onclick={() => run('Making the PDF…', savePdf)}>Save PDF</Button>
    <Button icon={Printer} kind="primary" disabled={unusable} onclick={() => run('Preparing the pages…', printPages)}>
      Print
    </Button>
  {/snippet}
</Dialog>

<style>
  .preview {
    height: calc(100vh - 185px);
    margin: -16px -20px;
    padding: 16px 20px;
    overflow: auto;
    outline-offset: -2px;
    background: var(--canvas);
  }
  .settings {
    width: 330px;
  }
  .failed {
    color: var(--danger);
  }
</style>
