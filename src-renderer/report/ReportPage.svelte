<!-- What starts on a page of its own: a heading with the job and the date, facts, and whatever follows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Printout } from '../../src-core/formats/report/printout';
  import type { Fact } from '../../src-core/formats/report/table';

  interface Props {
    printout: Printout;
    heading: string;
    basis?: string;
    cautions?: string[];
    facts: Fact[];
    children: Snippet;
  }

  const { printout, heading, basis, cautions = [], facts, children }: Props = $props();
</script>

<div class="page">
  <div class="heading row">
    <h3 class="grow">{heading}</h3>
    <strong>{printout.title}</strong>
    <time>{printout.date}</time>
  </div>
  {#if basis}<p class="muted">{basis}</p>{/if}
  {#each cautions as caution (caution)}<p><strong>{caution}</strong></p>{/each}
  <dl>
    {#each facts as [label, value] (label)}
      <div>
        <dt class="muted">{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  {@render children()}
</div>

<style>
  .page {
    --muted: #556274;
    --border: #d0d6de;
    margin-bottom: 14px;
    padding: 24px;
    background: #fff;
    box-shadow: 0 1px 4px rgb(0 0 0 / 25%);
    color: #111;
    font-size: 9pt;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .heading {
    align-items: baseline;
    gap: 12pt;
    font-size: 11pt;
  }
  .heading strong {
    max-width: 40%;
    text-align: right;
  }
  h3 {
    font-size: 15pt;
  }
  dl {
    display: flex;
    gap: 18pt;
    margin: 6pt 0 4pt;
    overflow-wrap: break-word;
  }
  dt {
    font-size: 8pt;
    white-space: nowrap;
  }
  dd {
    max-width: 250pt;
    font-size: 9.5pt;
    font-weight: 600;
  }
  @media print {
    .page {
      margin: 0;
      padding: 0;
      box-shadow: none;
    }
    .page:not(:first-child) {
      break-before: page;
    }
  }
</style>
