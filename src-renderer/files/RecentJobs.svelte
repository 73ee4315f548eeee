<script lang="ts">
  import { FileText } from 'lucide';
  import type { RecentJob } from '../../src-core/bridge';
  import Icon from '../controls/Icon.svelte';
  import { host } from '../state/host';
  import { showFileError } from '../state/notices.svelte';
  import { view } from '../state/view.svelte';
  import { dateText, withoutExtension } from '../state/words';
  import { openDocument } from './job-files';

  const { most = Infinity, empty }: { most?: number; empty?: string } = $props();

  function open({ handle }: RecentJob): void {
    view.closeDialog();
    host.openRecent(handle).then(openDocument).catch(showFileError);
  }
</script>

{#await host.recentJobs().catch(() => []) then jobs}
  {#if jobs.length > 0}
    <h3 class="muted small">Recent jobs</h3>
    <ul aria-label="Recent jobs">
      {#each jobs.slice(0, most) as job (job.handle)}
        <li>
          <button class="row" title={job.folder} onclick={() => open(job)}>
            <Icon icon={FileText} />
            <span class="grow clip">{withoutExtension(job.name)}</span>
            <span class="muted small">
              {dateText(job.usedAt)}
            </span>
          </button>
        </li>
      {/each}
    </ul>
  {:else if empty}
    <p class="muted">{empty}</p>
  {/if}
{/await}

<style>
  h3 {
    padding: 4px 10px;
  }
  button {
    width: 100%;
    height: 38px;
    padding: 0 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
</style>
