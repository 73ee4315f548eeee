// The page's side of the browser front, in Chromium.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveBrowserFront } from '../../src-main/browser/server';
import { catchDownload, dropPaths } from '../support/app';
import { launchChromium, watchForFaults } from '../support/chromium';
import { makeTempFolder, removeFolder } from '../support/folders';
import { PATIENTLY } from '../support/processes';
import { testFolder } from '../support/test-folder';
import { behave, fixture, testHost } from './test-host';

const pageFolder = makeTempFolder();
let browser: Browser;

beforeAll(async () => {
  await build({ configFile: false, root: fixture(''), base: './', logLevel: 'error', build: { outDir: pageFolder } });
  browser = await launchChromium();
});
afterAll(async () => {
  await browser.close();
  removeFolder(pageFolder);
});

async function open(served?: Awaited<ReturnType<typeof serveBrowserFront>>) {
  const front = served ?? (await serveBrowserFront(testHost().host, { pageFolder }));
  const page = await browser.newPage();
  const faults = await watchForFaults(page, (url) => url.startsWith(new URL(front.url).origin));
  onTestFinished(async () => void (await Promise.all([page.close(), front.close()])));
  const connected = () => expect.poll(() => page.evaluate('globalThis.bridge?.info.front'), PATIENTLY).toBe('browser');
  await page.goto(front.url);
  await connected();
  return { page, front, faults, connected, run: (code: string) => page.evaluate(code) };
}

const NAMES = `({ files, problems }) => [...files.map(({ name, bytes }) => name + bytes.length).sort(), ...problems]`;

test('a search carries on through a reload, and can then be stopped', async () => {
  const { page, run, connected, faults } = await open();
  await run(`bridge.startNest('a', ${JSON.stringify(behave('obedient'))})`);
  await expect.poll(() => run('events.length'), PATIENTLY).toBe(3);
  await page.reload();
  await connected();
  expect(await run('bridge.currentNest()')).toMatchObject({ run: 'a', events: [{}, { type: 'layout' }] });
  await run(`bridge.stopNest('a')`);
  await expect.poll(() => run('events.at(-1)'), PATIENTLY).toMatchObject({ run: 'a', event: { type: 'done' } });
  await expect(run(`bridge.writeStore('settings', new Proxy({ version: 1, text: '' }, {}))`)).rejects.toThrow('cloned');
  expect(faults).toEqual([]);
});

test('folders, dropped or picked, give their drawings and part lists', async () => {
  const { page, run } = await open();
  const root = testFolder();
  for (const name of ['job/a.DXF', 'job/deep/b.csv', 'job/notes.txt', 'job/.old/c.dxf', 'empty/x.png', 'loose.pdf']) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), 'xy');
  }
  await dropPaths(
    page,
    ['job', 'empty', 'loose.pdf'].map((name) => join(root, name)),
  );
  await expect
    .poll(() => run(`globalThis.dropped && (${NAMES})(dropped)`), PATIENTLY)
    .toEqual(['a.DXF2', 'b.csv2', 'loose.pdf2', expect.stringContaining('folder empty holds no')]);
  page.on('filechooser', (chooser) => chooser.setFiles(join(root, 'job')));
  expect(await run(`bridge.pickFiles('folder').then(${NAMES})`)).toEqual(['a.DXF2', 'b.csv2']);
});

test('files are downloads, zipped when many, and a job can be saved even with the host gone', async () => {
  const { page, front, run } = await open();
  const files = `['a.dxf', 'ж.dxf'].map((name) => ({ name, bytes: new TextEncoder().encode(name) }))`;
  expect(await catchDownload(page, () => run(`bridge.saveFiles(${files}, 'a/b')`))).toMatchObject([
    { name: 'a.dxf', text: 'a.dxf' },
    { name: 'ж.dxf', text: 'ж.dxf' },
  ]);
  await front.close();
  await expect.poll(() => run('events'), PATIENTLY).toMatchObject([{ type: 'disconnected' }]);
  const save = () => run(`bridge.saveJob({ name: 'Gates', text: 'job', handle: null }).catch(() => null)`);
  expect(await catchDownload(page, save)).toMatchObject([{ name: 'Gates.nestwright', text: 'job' }]);
});

test('leaving unsaved work asks first, and a second tab tells the first', async () => {
  const { page, front, run } = await open();
  await run(`bridge.setDocument({ name: '<b>Gates', dirty: true })`);
  expect(await page.title()).toBe('• <b>Gates – Nestwright');
  await page.mouse.click(5, 5);
  const [question] = await Promise.all([page.waitForEvent('dialog'), run('setTimeout(() => location.reload())')]);
  expect(question.type()).toBe('beforeunload');
  await question.dismiss();
  await open(front);
  await expect
    .poll(() => run('events'), PATIENTLY)
    .toMatchObject([{ message: expect.stringContaining('another tab') }]);
});

test('the policy stops inline code, and the harness notices', async () => {
  const { run, faults } = await open();
  await run(`document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' }))`);
  await expect.poll(() => faults, PATIENTLY).toEqual([expect.stringContaining('CSP violation: script-src')]);
  expect(await run('globalThis.ran')).toBeUndefined();
});

test('diagnostics start for the clipboard before anything is awaited, as Safari demands', async () => {
  const { page, run } = await open();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const copied = await run(`(async () => {
    const write = navigator.clipboard.write.bind(navigator.clipboard);
    let begun = false;
    navigator.clipboard.write = (items) => ((begun = true), write(items));
    const copying = bridge.copyDiagnostics('Page: this one');
    const atOnce = begun;
    await copying;
    return [atOnce, await navigator.clipboard.readText()];
  })()`);
  expect(copied).toEqual([true, expect.stringMatching(/Nestwright[^]*Page: this one/)]);
});
