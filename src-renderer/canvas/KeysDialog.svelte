<script lang="ts">
  import Dialog from '../controls/Dialog.svelte';
  import { KEY_HELP } from './keys';

  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Keys for the sheet" width={680} {onclose}>
  <table>
    <tbody>
      {#each KEY_HELP as [keys, action] (keys)}<tr><th scope="row">{keys}</th><td>{action}</td></tr>{/each}
    </tbody>
  </table>
</Dialog>

<style>
  th,
  td {
    padding-block: 3px;
  }
  th {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
