<script lang="ts">
  import { X } from 'lucide';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { type Notice, notices } from '../state/notices.svelte';

  const { notice }: { notice: Notice } = $props();

  function act(): unknown {
    const { action } = notice;
    notices.dismiss(notice);
    return action?.run();
  }
</script>

<Banner kind={notice.kind}>
  {notice.text}
  {#if notice.details}<Details lines={notice.details} />{/if}
  {#snippet actions()}
    {#if notice.action}<Button onclick={act}>{notice.action.label}</Button>{/if}
    <Button kind="quiet" icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
  {/snippet}
</Banner>
