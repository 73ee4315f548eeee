// Every Electron here is a script made by the test. Nothing is downloaded.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { runInElectron } from '../../src-main/launcher/electron-app';
import { testFolder } from '../support/test-folder';

// Its "Downloading Electron" line would mislead a reader of the test log.
vi.spyOn(console, 'error').mockImplementation(() => undefined);

const desktop = { platform: 'linux', nodeVersion: '22.12.0', env: { DISPLAY: ':0', ELECTRON_RUN_AS_NODE: '1' } };

/** A project whose installer puts in place a program that exits with `status`, or fails if that is null. */
function project(status: number | null) {
  const root = testFolder();
  const folder = join(root, 'node_modules', 'electron');
  mkdirSync(join(folder, 'dist'), { recursive: true });
  const program = `#!/bin/sh\necho "$1,$ELECTRON_RUN_AS_NODE" > "$1/launched"\nexit ${status}`;
  const installer = `const { writeFileSync } = require('fs');
    writeFileSync(${JSON.stringify(join(root, 'tried'))}, 'x', { flag: 'a' });
    if (${status} === null) process.exit(1);
    writeFileSync(__dirname + '/dist/electron', ${JSON.stringify(program)}, { mode: 0o755 });
    writeFileSync(__dirname + '/path.txt', 'electron');`;
  writeFileSync(join(folder, 'install.js'), installer);
  const read = (name: string) => (existsSync(join(root, name)) ? readFileSync(join(root, name), 'utf8') : '');
  return { root, read };
}

describe.skipIf(process.platform === 'win32')('opening the app', () => {
  test('downloads Electron once, and then runs it on any Node', async () => {
    const { root, read } = project(0);
    expect(await runInElectron(root, desktop)).toBe(0);
    expect(await runInElectron(root, { ...desktop, nodeVersion: '20.19.0' })).toBe(0);
    expect([read('tried'), read('launched')]).toEqual(['x', `${root},\n`]);
  });

  test('tries no download on an older Node, or with no display', async () => {
    const { root, read } = project(0);
    expect(await runInElectron(root, { ...desktop, nodeVersion: '22.11.0' })).toContain('needs Node 22.12');
    expect(await runInElectron(root, { ...desktop, env: {} })).toBe('there is no display');
    expect(read('tried')).toBe('');
  });

  test('gives the reason when Electron is absent, cannot be had or does not start', async () => {
    expect(await runInElectron(testFolder(), desktop)).toBe('it is not part of this installation');
    expect(await runInElectron(project(null).root, desktop)).toBe('its download failed');
    expect(await runInElectron(project(7).root, desktop)).toBe('it did not start: exit code 7');
  });
});
