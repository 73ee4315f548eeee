<script lang="ts">
  import { FilePlus2, Sparkles } from 'lucide';
  import Button from '../controls/Button.svelte';
  import RecentJobs from '../files/RecentJobs.svelte';
  import { openSample } from '../files/sample';
  import { runCommand } from './commands';
</script>

<div class="welcome stack">
  <div class="target stack">
    <svg width="200" height="112" viewBox="0 0 200 112" aria-hidden="true">
      <rect x="1" y="1" width="198" height="110" rx="3" />
      <path d="M9 41a32 32 0 1 0 64 0a32 32 0 1 0-64 0m11 0a21 21 0 1 1 42 0a21 21 0 1 1-42 0" />
      <path d="M25 41a16 16 0 1 0 32 0a16 16 0 1 0-32 0m10 0a6 6 0 1 1 12 0a6 6 0 1 1-12 0" />
      <path d="M9 103V79h48q21 0 21-21V9h20v94zM16 91a4 4 0 1 0 8 0a4 4 0 1 0-8 0M84 20a4 4 0 1 0 8 0a4 4 0 1 0-8 0" />
      <path d="M104 9h52v7l-45 45h-7zM113 25a6 6 0 1 0 12 0a6 6 0 1 0-12 0" />
      <path d="M104 76v27h52V25l-44 44q-8 0-8 7M118 85a4 4 0 0 0 0 8h24a4 4 0 0 0 0-8z" />
    </svg>
    <h2>Drop your drawings here</h2>
    <p class="muted">DXF, SVG or DWG files, a whole folder, a part list or a saved job.</p>
    <div class="row">
      <Button large kind="primary" icon={FilePlus2} onclick={() => runCommand('add-files')}>Choose files</Button>
      <Button large icon={Sparkles} onclick={openSample}>Try the sample job</Button>
    </div>
  </div>
  <RecentJobs most={4} />
</div>

<style>
  .welcome {
    width: min(560px, 100% - 32px);
    margin: auto;
    padding: 16px 0;
  }
  .target {
    align-items: center;
    padding: 36px 16px;
    border: 2px dashed var(--border-strong);
    border-radius: 14px;
    background: var(--surface);
    text-align: center;
  }
  h2 {
    margin: 12px 0 -6px;
    font-size: 21px;
  }
  .row {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: 12px;
  }
  rect {
    fill: var(--raised);
    stroke: var(--sheet-edge);
  }
  path {
    fill: var(--part);
    fill-rule: evenodd;
    stroke: var(--part-edge);
    stroke-linejoin: round;
  }
  @media (max-height: 600px) {
    .target {
      padding: 12px 16px 20px;
    }
    svg {
      display: none;
    }
  }
</style>
