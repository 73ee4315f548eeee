import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeNotices } from './notices.mjs';
import { readText, ROOT, run, toolScript } from './project.mjs';

const COMMON = ['package.json', 'package-lock.json', 'build', 'src-core', 'src-main'];

const TARGETS = {
  node: {
    sources: [...COMMON, 'src-solver'],
    products: ['node/cli.js', 'node/solver.js', 'node/worker.js', 'node/importer.js', 'node/report.js'],
    command: () => [toolScript('vite'), 'build', '--config', 'build/node.vite.config.ts'],
  },
  app: {
    sources: [...COMMON, 'src-renderer', 'resources', 'electron.vite.config.ts', 'svelte.config.js'],
    products: ['main/index.js', 'preload/index.cjs', 'renderer/index.html'],
    command: () => [toolScript('electron-vite'), 'build', '--logLevel', 'warn'],
  },
};

/** @typedef {keyof typeof TARGETS} Target */

export const ALL_TARGETS = /** @type {Target[]} */ (Object.keys(TARGETS));

/** @param {Target} target */
const stampFile = (target) => join(ROOT, 'out', `.${target}-sources`);

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

/**
 * Content decides, since a checkout or a copy scrambles file times.
 * @param {Target} target
 * @returns {string}
 */
function fingerprint(target) {
  const hash = createHash('sha256');
  for (const path of TARGETS[target].sources.flatMap((source) => filesAt(join(ROOT, source))).sort()) {
    hash.update(path.slice(ROOT.length)).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** @param {Target} target */
export function build(target) {
  const sources = fingerprint(target);
  rmSync(stampFile(target), { force: true });
  for (const product of TARGETS[target].products) {
    rmSync(join(ROOT, 'out', dirname(product)), { recursive: true, force: true });
  }
  // Under a test runner NODE_ENV is "test", which would give a development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  if (!run(process.execPath, TARGETS[target].command(), { env })) throw new Error(`The ${target} build failed.`);
  writeNotices();
  writeFileSync(stampFile(target), sources);
}

/**
 * Builds what is missing or older than its sources.
 * @param {Target[]} targets
 */
export function ensureBuilt(targets = ALL_TARGETS) {
  for (const target of targets) {
    const whole = TARGETS[target].products.every((product) => existsSync(join(ROOT, 'out', product)));
    if (whole && readText(stampFile(target)) === fingerprint(target)) continue;
    console.error(`Building the ${target} bundles...`);
    build(target);
  }
}
