// Installs the command outside the checkout.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import { ROOT } from '../../build/project.mjs';
import { version } from '../../package.json';
import { startHost } from '../support/host-process';
import { testFolder } from '../support/test-folder';

/** As from a user's own terminal, which has none of the settings that `npm test` hands down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_(local_)?prefix|INIT_CWD|NODE_ENV)/.test(name),
  ),
);
const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout;

async function installAndUse(source: string) {
  const folder = testFolder();
  writeFileSync(join(folder, 'package.json'), '{}');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  const cli = join(folder, 'node_modules', '.bin', 'nestwright');
  expect(existsSync(join(folder, 'node_modules', 'nestwright', 'out', 'THIRD-PARTY-NOTICES.txt'))).toBe(true);
  expect(await run(folder, cli, '--version')).toContain(version);

  const drawing = join(ROOT, 'resources', 'sample', 'gusset.dxf');
  await run(folder, cli, 'nest', `${drawing}:4`, '--sheet', '2000x1000', '--time', '1', '--out', 'cut');
  expect(readdirSync(join(folder, 'cut'))).toEqual([expect.stringMatching(/^sheet-01.*\.dxf$/)]);

  // With no PATH, no browser opens on the tester's screen.
  const host = await startHost(join(folder, 'data'), { cli, args: [], env: { PATH: folder } });
  onTestFinished(async () => void (await host.kill()));
  expect(host.output()).toMatch(/^Electron cannot be used here .* opens in your browser\.\n/);
  const script = /<script[^>]* src="(.*?)"/.exec(await (await fetch(host.url)).text())![1];
  expect((await fetch(new URL(script, host.url))).status).toBe(200);
}

describe.skipIf(process.platform === 'win32')('the installed command nests, and opens the app', () => {
  test('from npm pack', async () => {
    ensureBuilt();
    const folder = testFolder();
    await run(ROOT, 'npm', 'pack', '--pack-destination', folder);
    await installAndUse(join(folder, readdirSync(folder)[0]));
  });

  // This one installs every build tool afresh, and sees only what is committed.
  const asked = process.env.npm_lifecycle_event === 'test:install';
  test.runIf(asked)('from a git URL (npm run test:install)', { timeout: 900_000 }, async () => {
    await installAndUse(`git+${pathToFileURL(ROOT).href}`);
  });
});
