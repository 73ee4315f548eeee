// The bundles that run under plain Node. They import nothing from outside their folder but Node's own.
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';
import { assemblyScript } from './assemblyscript.ts';
import { recordPackages } from './notices.mjs';

const ENTRIES = {
  cli: 'src-main/cli/main.ts',
  solver: 'src-solver/process.ts',
  worker: 'src-solver/worker.ts',
  importer: 'src-main/cli/input-worker.ts',
  report: 'src-main/cli/report-worker.ts',
};

function bundle(name: string, entry: string): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true },
    build: {
      outDir: 'out/node',
      emptyOutDir: false,
      target: 'node20.19',
      minify: false,
      rolldownOptions: {
        input: entry,
        checks: { bundlerTimings: false },
        output: {
          entryFileNames: `${name}.js`,
          // The libraries that only some files need would slow every start, so they are loaded apart.
          codeSplitting: name === 'cli' || name === 'importer',
          chunkFileNames: `${name}-[name].js`,
          postBanner: ({ isEntry }) => (name === 'cli' && isEntry ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  };
}

/** Unpacked from an asar archive, the folder has no package.json above it to say that these are modules. */
const markAsModules: Plugin = {
  name: 'mark-as-modules',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "module" }\n' });
  },
};

export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [assemblyScript(), markAsModules, recordPackages()],
  build: { emitAssets: true },
  environments: Object.fromEntries(Object.entries(ENTRIES).map(([name, entry]) => [name, bundle(name, entry)])),
  builder: {
    async buildApp(builder) {
      await Promise.all(Object.keys(ENTRIES).map((name) => builder.build(builder.environments[name])));
    },
  },
});
