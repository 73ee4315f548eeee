<script lang="ts">
  import { keepAutosaving } from './files/autosave.svelte';
  import Advanced from './nesting/Advanced.svelte';
  import NestPanel from './nesting/NestPanel.svelte';
  import { search } from './nesting/search.svelte';
  import { verdict } from './nesting/verdict.svelte';
  import PartsPanel from './parts/PartsPanel.svelte';
  import Centre from './shell/Centre.svelte';
  import Dialogs from './shell/Dialogs.svelte';
  import DropZone from './shell/DropZone.svelte';
  import { handleKey } from './shell/keys';
  import { currentTheme } from './shell/theme';
  import TopBar from './shell/TopBar.svelte';
  import { host } from './state/host';
  import { logError, notices } from './state/notices.svelte';
  import { work } from './state/work.svelte';
  import StockPanel from './stock/StockPanel.svelte';

  keepAutosaving();
  notices.keepCurrent();
  verdict.keepChecking();
  $effect(() => search.followEdits());
  $effect(() => void host.setDocument({ name: work.title, dirty: work.dirty }).catch(logError));
  $effect.pre(() => void (document.documentElement.dataset.theme = currentTheme()));
</script>

<svelte:window onkeydown={handleKey} />

<div class="window">
  <TopBar />
  <PartsPanel />
  <Centre />
  <aside aria-label="Stock and nesting" tabindex="-1" data-panel>
    <div class="settings">
      <StockPanel />
      <Advanced />
    </div>
    <NestPanel />
  </aside>
</div>
<Dialogs />
<DropZone />

<style>
  .window {
    display: grid;
    grid-template: 50px minmax(0, 1fr) / clamp(316px, 22vw, 380px) minmax(0, 1fr) clamp(290px, 19vw, 330px);
    min-width: 960px;
    height: 100%;
  }
  aside {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
  .settings {
    position: relative;
    flex: 1;
    padding: 6px 14px;
    overflow: hidden auto;
  }
</style>
