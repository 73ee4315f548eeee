// Packs the Linux app around a dummy Electron. The result cannot launch, but everything of ours is in place.
import { extractAll } from '@electron/asar';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import config from '../../build/electron-builder.mjs';
import { ROOT, toolScript } from '../../build/project.mjs';
import { JOB_EXTENSION } from '../../src-core/formats/file-kinds';
import { launch, loadMain } from '../electron/launch';
import { makeTempFolder, removeFolder } from '../support/folders';
import { nestRequest } from '../support/nest-request';
import { PATIENTLY } from '../support/processes';

test('every system opens job files with the app', () => {
  for (const system of [config.win, config.mac, config.linux]) {
    expect(system!.fileAssociations).toContainEqual(expect.objectContaining({ ext: JOB_EXTENSION.slice(1) }));
  }
});

test('each start of the portable program unpacks into a folder of its own', () => {
  expect(config.portable!.unpackDirName).toBe(true);
});

describe.skipIf(process.platform === 'win32')('the packed app', () => {
  let folder: string;
  let resources: string;
  let root: string;

  beforeAll(async () => {
    ensureBuilt();
    folder = makeTempFolder();
    const electronDist = join(folder, 'electron');
    mkdirSync(join(electronDist, 'resources'), { recursive: true });
    writeFileSync(join(electronDist, 'electron'), '');
    const offline = { ...config, electronDist, electronFuses: null, directories: { output: folder } };
    writeFileSync(join(folder, 'config.json'), JSON.stringify(offline));
    const args = ['--linux', '--dir', '--x64', '--publish', 'never', '--config', join(folder, 'config.json')];
    const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
    await promisify(execFile)(process.execPath, [toolScript('electron-builder'), ...args], { cwd: ROOT, env });

    // Electron reads the archive as a folder of the same name. Here it is made into one.
    resources = join(folder, 'linux-unpacked', 'resources');
    root = join(resources, 'app.asar');
    extractAll(root, join(folder, 'app'));
    removeFolder(root);
    renameSync(join(folder, 'app'), root);
  });
  afterAll(() => removeFolder(folder));

  test('holds every file that the page refers to, and nothing but the bundles', () => {
    const page = join(root, 'out', 'renderer');
    const files = readdirSync(page, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(html|js|css)$/.test(name),
    );
    const referred = files.flatMap((file) => {
      const names = readFileSync(join(page, file), 'utf8').matchAll(
        /["'`(]((?:\.\/)?(?:assets\/)?[\w.-]+-[\w-]{8}\.(?:js|css|svg|png|dxf|csv|ttf|woff2))["'`)]/g,
      );
      return [...names].map(([, name]) => join(page, dirname(file), name));
    });
    expect(referred.length).toBeGreaterThan(2);
    expect(referred.filter((path) => !existsSync(path))).toEqual([]);
    expect(readdirSync(root).sort()).toEqual(['out', 'package.json', 'resources']);
  });

  test('carries the notices of what is bundled', () => {
    const notices = readFileSync(join(resources, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['svelte', 'paper', 'dxf-parser', 'clipper-lib', 'zod', '@fontsource-variable/inter'])
      expect(notices).toContain(`=\n${name} `);
    for (const terms of ['Boost Software License - Version 1.0', 'SIL OPEN FONT LICENSE', 'Apache License', 'core-js'])
      expect(notices).toContain(terms);
  });

  test('finds its preload, icon and page, and nests a job with the unpacked solver', async () => {
    expect(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).main).toBe('out/main/index.js');
    const { window, protocol, frame, bridge, events, utilityProcess } = await launch(await loadMain({ root }));
    for (const path of [window.options.icon, window.options.webPreferences!.preload] as string[]) {
      expect([path.startsWith(root), existsSync(path)]).toEqual([true, true]);
    }
    expect((await protocol.handle.mock.calls[0][1](new Request(frame.url))).status).toBe(200);

    expect(existsSync(join(resources, 'app.asar.unpacked', 'out', 'node', 'package.json'))).toBe(true);
    const request = nestRequest(null);
    // A work limit is reached only if the workers run.
    await bridge.startNest('a', { ...request, options: { ...request.options, work: 1 } });
    await expect.poll(() => events.at(-1), PATIENTLY).toMatchObject({ event: { type: 'done' } });
    expect((await bridge.currentNest())!.events).toMatchObject([{ layout: { unplaced: [] } }, { reason: 'limit' }]);
    expect(utilityProcess.fork.mock.calls[0][0]).toBe(join(resources, 'app.asar.unpacked', 'out', 'node', 'solver.js'));
  });
});
