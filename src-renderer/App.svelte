<script lang="ts">
  import { keepAutosaving } from './files/autosave.svelte';
  import { search } from './nesting/search.svelte';
  import { verdict } from './nesting/verdict.svelte';
  import { keepPartHistory } from './parts/part-history.svelte';
  import Dialogs from './shell/Dialogs.svelte';
  import DropZone from './shell/DropZone.svelte';
  import { handleKey } from './shell/keys';
  import Panels from './shell/Panels.svelte';
  import { currentTheme } from './shell/theme';
  import TopBar from './shell/TopBar.svelte';
  import { host } from './state/host';
  import { logError, notices } from './state/notices.svelte';
  import { work } from './state/work.svelte';

  keepAutosaving();
  keepPartHistory();
  notices.keepCurrent();
  verdict.keepChecking();
  $effect(() => search.followEdits());
  $effect(() => void host.setDocument({ name: work.title, dirty: work.dirty }).catch(logError));
  $effect.pre(() => void (document.documentElement.dataset.theme = currentTheme()));
</script>

<svelte:window onkeydown={handleKey} />

<div class="window">
  <TopBar />
  <Panels />
</div>
<Dialogs />
<DropZone />

<style>
  .window {
    display: flex;
    flex-direction: column;
    min-width: 760px;
    height: 100%;
  }
</style>
