<script lang="ts">
  import { FolderOpen, Sparkles } from 'lucide';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { view } from '../state/view.svelte';
  import { browseForJob } from './job-files';
  import RecentJobs from './RecentJobs.svelte';
  import { openSample } from './sample';

  function closeThen(open: () => Promise<void>): Promise<void> {
    view.closeDialog();
    return open();
  }
</script>

<Dialog title="Open a job" width={520} onclose={view.closeDialog}>
  <RecentJobs empty="The jobs that you save or open will be listed here." />
  {#snippet footer()}
    <Button icon={Sparkles} onclick={() => closeThen(openSample)}>Sample job</Button>
    <span class="grow"></span>
    <Button kind="primary" icon={FolderOpen} onclick={() => closeThen(browseForJob)} data-autofocus>Browse…</Button>
  {/snippet}
</Dialog>
