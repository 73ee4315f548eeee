import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail, readText, ROOT, run } from './project.mjs';

/** @param {string[]} path */
const readJson = (...path) => JSON.parse(readText(join(ROOT, ...path)) ?? '{}');

/** @returns {boolean} */
function installedAsLocked() {
  const locked = readJson('package-lock.json').packages ?? {};
  return Object.keys(readJson('package.json').devDependencies).every((name) => {
    const { version } = readJson('node_modules', name, 'package.json');
    return version !== undefined && version === locked[`node_modules/${name}`]?.version;
  });
}

/** Installs the locked dependencies, unless they are there. */
export function ensureInstalled() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) fail(`Nestwright needs Node 20.19 or later, not ${process.version}.`);
  if (installedAsLocked()) return;
  console.error('Installing dependencies...');
  const install = existsSync(join(ROOT, 'node_modules')) ? 'install --no-save' : 'ci';
  // The flags override what an enclosing `npm install --global` or `--omit=dev` passes down.
  const command = `npm ${install} --include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund --loglevel=error`;
  if (!run(command, [], { shell: true })) fail('The dependencies could not be installed.');
}
