<!-- How far a sheet has come, copy by copy. -->
<script lang="ts">
  import type { JobSheet } from '../../src-core/production/job-sheets';

  const { of, outOfDate }: { of: JobSheet; outOfDate: boolean } = $props();
  const WORDS = { planned: 'Planned', exported: 'Exported', cut: 'Cut' };

  const text = $derived.by(() => {
    const { stage, cuts, sheet } = of;
    if (outOfDate) return 'Out of date';
    if (sheet.count === 1) return WORDS[stage];
    return cuts.length > 0 ? `${cuts.length} of ${sheet.count} cut` : `${WORDS[stage]} ×${sheet.count}`;
  });
</script>

<span class={outOfDate ? 'out-of-date' : of.stage} title={of.file ?? undefined}>{text}</span>

<style>
  span {
    flex: none;
    padding: 0 6px;
    border-radius: 9px;
    background: var(--hover);
    font-size: 11.5px;
    font-weight: 600;
    white-space: nowrap;
  }
  .exported {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .cut {
    background: var(--ok);
    color: var(--surface);
  }
  .out-of-date {
    background: var(--warn-soft);
    color: var(--warn);
  }
</style>
