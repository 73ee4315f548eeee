import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { resolve } from 'node:path';
import { recordPackages } from './build/notices.mjs';

export default defineConfig({
  main: {
    plugins: [recordPackages()],
    build: { rolldownOptions: { input: { index: resolve('src-main/electron/index.ts') } } },
  },
  preload: {
    build: {
      rolldownOptions: {
        input: { index: resolve('src-main/electron/preload.ts') },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: resolve('src-renderer'),
    plugins: [svelte({ configFile: resolve('svelte.config.js') }), recordPackages()],
    worker: { format: 'es', plugins: () => [recordPackages()] },
    build: {
      // The same page serves the browser front, whose browser may be older than Electron's.
      target: 'es2022',
      // The content security policy takes no script, font or fetch from a data: address.
      assetsInlineLimit: 0,
      rolldownOptions: { input: resolve('src-renderer/index.html'), checks: { bundlerTimings: false } },
    },
  },
});
