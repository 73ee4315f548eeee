<script lang="ts">
  import { X } from 'lucide';
  import { type Message, messageText } from '../../src-core/message';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { type Notice, notices } from '../state/notices.svelte';
  import { settings } from '../state/settings';

  const { notice }: { notice: Notice } = $props();
  const inUnit = (message: Message): string => messageText(message, settings.value.unit);

  function act(): unknown {
    const { action } = notice;
    notices.dismiss(notice);
    return action?.run();
  }
</script>

<Banner kind={notice.kind}>
  {inUnit(notice.text)}
  {#if notice.details}<Details lines={notice.details.map(inUnit)} />{/if}
  {#snippet actions()}
    {#if notice.action}<Button onclick={act}>{notice.action.label}</Button>{/if}
    <Button kind="quiet" icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
  {/snippet}
</Banner>
