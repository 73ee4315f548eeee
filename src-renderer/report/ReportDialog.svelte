<script lang="ts">
  import { Braces, FileDown, Printer, Table } from 'lucide';
  import { onDestroy } from 'svelte';
  import { cuttingOf } from '../../src-core/cutting/settings';
  import { safeFileStem } from '../../src-core/formats/file-kinds';
  import { printoutCsv } from '../../src-core/formats/report/csv';
  import { LABEL_STOCK } from '../../src-core/formats/report/labels';
  import { foreignLines } from '../../src-core/formats/report/pdf-text';
  import {
    type Printout,
    type PrintoutKind,
    printoutOf,
    type SheetChoice,
    usualPaper,
  } from '../../src-core/formats/report/printout';
  import { buildReport, type Report } from '../../src-core/formats/report/report';
  import { InputError, messageOf } from '../../src-core/input-error';
  import { quoteFile } from '../../src-core/quote/quote-json';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import { host } from '../state/host';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { makePdf } from './make-pdf';
  import { paperwork } from './paperwork-settings';
  import { print, removePrinted } from './print';
  import PrintoutOptions from './PrintoutOptions.svelte';
  import QuoteRates from './QuoteRates.svelte';
  import ReportPages from './ReportPages.svelte';
  import { textPictures } from './text-pictures';

  /** Sheets, or pages of labels, are previewed a few at a time, so that a long report opens at once. */
  const PREVIEWED_AT_A_TIME = 4;

  void paperwork.load();
  let kind = $state<PrintoutKind>('floor');
  let sheets = $state<SheetChoice>('all');
  let previewed = $derived((void kind, PREVIEWED_AT_A_TIME));
  let busy = $state(false);
  let outcome = $state({ text: '', failed: false });
  let preview = $state<HTMLElement>();
  const closing = new AbortController();

  const { unit, cutting } = $derived(settings.value);
  const { creditOffcuts, labelsFor } = $derived(paperwork.value);
  const titled = $derived({ ...work.state, job: { ...work.job, name: work.title } });
  const hourlyRate = $derived(cuttingOf(work.job).machine?.hourlyRate ?? paperwork.value.hourlyRate);
  const options = $derived({ unit, cutting, hourlyRate, creditOffcuts, production: titled.production });
  const choice = $derived({ kind, sheets, labelsFor, paper: paperwork.value.paper ?? usualPaper(unit) });
  const report = $derived(orRefusal(() => buildReport(titled.job, titled.layout, options)));
  const printout = $derived(report instanceof InputError ? report : orRefusal(() => printoutOf(report, choice)));
  const unusable = $derived(printout instanceof InputError);

  function orRefusal<T>(make: () => T): T | InputError {
    try {
      return make();
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  async function run(doing: string, action: (report: Report, printout: Printout) => Promise<unknown>): Promise<void> {
    if (busy || !fieldsAreValid(preview) || report instanceof InputError || printout instanceof InputError) return;
    [busy, outcome] = [true, { text: doing, failed: false }];
    try {
      const place = await action(report, printout);
      outcome = { text: typeof place === 'string' ? `Saved: ${place}` : '', failed: false };
    } catch (error) {
      outcome = { text: messageOf(error), failed: true };
    }
    busy = false;
  }

  /** The kind is taken first, as another may be chosen while a PDF is made. */
  async function save(extension: string, bytes: Uint8Array | Promise<Uint8Array>): Promise<unknown> {
    const name = `${safeFileStem(work.title, 'Job')} ${kind === 'floor' ? 'report' : kind}.${extension}`;
    return host.saveFiles([{ name, bytes: await bytes }], work.title);
  }

  const saveJson = (): Promise<unknown> => save('json', quoteFile(titled, options));
  const saveCsv = (report: Report): Promise<unknown> => save('csv', printoutCsv(report, kind));

  function savePdf(report: Report): Promise<unknown> {
    const task = {
      job: titled.job,
      layout: titled.layout,
      options,
      choice,
      pictures: textPictures(foreignLines(report)),
    };
    const show = (percent: number): void => void (outcome.text = `Making the PDF… ${percent}%`);
    return save('pdf', makePdf(task, closing.signal, show));
  }

  onDestroy(() => {
    closing.abort();
    removePrinted();
  });
</script>

<Dialog title="Report" width={1080} onclose={view.closeDialog}>
  <div class="report">
    <div class="options"><PrintoutOptions bind:kind bind:sheets paper={choice.paper} /></div>
    {#key kind}
      <!-- The keyboard needs the focus to scroll it. -->
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <section class="preview" aria-label="Report preview" tabindex="0" bind:this={preview}>
        {#if kind === 'quote'}
          <QuoteRates {hourlyRate} />
        {:else if kind === 'labels'}
          <p class="note">Labels are {LABEL_STOCK[choice.paper].name}. Print them at actual size.</p>
        {/if}
        {#if printout instanceof InputError}
          <p role="alert">{printout.message}</p>
        {:else}
          {@const count = printout.sheets.length + printout.labelPages.length}
          <ReportPages {printout} most={previewed} />
          {#if previewed < count}
            <p class="row">
              <Button onclick={() => (previewed += PREVIEWED_AT_A_TIME)}>Preview more</Button>
              Print and PDF hold all {count}
              {kind === 'labels' ? 'pages' : 'sheets'}.
            </p>
          {/if}
        {/if}
      </section>
    {/key}
  </div>
  {#snippet footer()}
    <p class="grow small" class:failed={outcome.failed} role="status">{outcome.text}</p>
    {#if kind === 'quote'}
      <Button icon={Braces} disabled={unusable} onclick={() => run('', saveJson)}>Save JSON</Button>
    {/if}
    {#if kind !== 'labels'}
      <Button icon={Table} disabled={unusable} onclick={() => run('', saveCsv)}>Save CSV</Button>
    {/if}
    <Button icon={FileDown} disabled={unusable} onclick={() => run('Making the PDF…', savePdf)}>Save PDF</Button>
    <Button
      icon={Printer}
      kind="primary"
      disabled={unusable}
      onclick={() => run('Preparing the pages…', (_, pages) => print(pages))}
    >
      Print
    </Button>
  {/snippet}
</Dialog>

<style>
  .report {
    display: flex;
    flex-direction: column;
    height: calc(100vh - 165px);
    margin: -16px -20px;
  }
  .options {
    padding: 8px 20px;
    border-bottom: 1px solid var(--border);
  }
  .preview {
    flex: 1;
    padding: 16px 20px;
    overflow: auto;
    outline-offset: -2px;
    background: var(--canvas);
  }
  .note {
    margin-bottom: 12px;
    text-align: center;
  }
  .failed {
    color: var(--danger);
  }
  @media (max-height: 600px) {
    .report {
      height: calc(100vh - 100px);
      margin-block: -10px;
    }
  }
</style>
