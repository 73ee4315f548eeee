// Opens the built app in Chromium, on a real host with a data folder of its own.
import { unzipSync } from 'fflate';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { ensureBuilt } from '../../build/bundles.mjs';
import { launchChromium, watchForFaults } from './chromium';
import { makeTempFolder, removeFolder } from './folders';
import { startHost } from './host-process';

/** The path of a file or a folder, or a file made on the spot. */
export type TestFile = string | { name: string; content: string | Uint8Array };

export type App = Awaited<ReturnType<typeof openApp>>;

export interface AppOptions extends BrowserContextOptions {
  /** Fills the data folder before the host starts. */
  prepare?(dataFolder: string): void;
}

const SAME_ON_EVERY_MACHINE: BrowserContextOptions = {
  viewport: { width: 1366, height: 768 },
  locale: 'en-GB',
  timezoneId: 'UTC',
  colorScheme: 'light',
};

/** Always `close()` it: that throws if the page had an error, broke the CSP or asked anyone but its host. */
export async function openApp({ prepare, ...contextOptions }: AppOptions = {}) {
  ensureBuilt();
  const [dataFolder, scratch] = [makeTempFolder(), makeTempFolder()];
  prepare?.(dataFolder);
  const [browser, firstHost] = await Promise.all([launchChromium(), startHost(dataFolder)]);
  const hosts = [firstHost];
  const context = await browser.newContext({ ...SAME_ON_EVERY_MACHINE, ...contextOptions });
  const page = await context.newPage();
  const faults = await watchForFaults(page, (url) => hosts.some((host) => url.startsWith(new URL('/', host.url).href)));
  page.on('dialog', (dialog) => void dialog.accept().catch(() => undefined));
  await page.goto(firstHost.url);

  function onDisk(file: TestFile) {
    if (typeof file === 'string') return resolve(file);
    const path = join(mkdtempSync(join(scratch, 'file-')), file.name);
    writeFileSync(path, file.content);
    return path;
  }

  return {
    page,
    dataFolder,
    host: () => hosts[0],
    /** Drops files on the middle of the window. Wait for the page to show first. */
    drop: (...files: TestFile[]) => dropPaths(page, files.map(onDisk)),
    dropOn: (target: Locator, ...files: TestFile[]) => dropPaths(page, files.map(onDisk), target),
    /** Answers the file picker that `action` opens. */
    async pick(action: () => Promise<unknown>, ...files: TestFile[]) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(files.map(onDisk));
    },
    /** The files that `action` downloads, taken out of their zip if there are several. */
    download: (action: () => Promise<unknown>) => catchDownload(page, action),
    /** Kills the host outright, starts another on the same data folder, and opens that. */
    async restartHost() {
      await hosts[0].kill();
      hosts.unshift(await startHost(dataFolder));
      await page.goto(hosts[0].url);
    },
    async close() {
      await Promise.all([browser.close(), hosts[0].kill()]);
      [dataFolder, scratch].forEach(removeFolder);
      if (faults.length > 0) throw new Error(faults.join('\n'));
    },
  };
}

/** A real drag from outside the browser, which a scripted event cannot imitate for folders. */
export async function dropPaths(page: Page, files: string[], target?: Locator) {
  const session = await page.context().newCDPSession(page);
  const box = (await target?.boundingBox()) ?? { x: 0, y: 0, ...page.viewportSize()! };
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data: { items: [], files, dragOperationsMask: 1 } });
  }
  await session.detach();
}

export async function catchDownload(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const [name, bytes] = [download.suggestedFilename(), readFileSync(await download.path())];
  const files = name.endsWith('.zip') ? unzipSync(bytes) : { [name]: bytes };
  return Object.entries(files).map(([name, bytes]) => ({ name, bytes, text: new TextDecoder().decode(bytes) }));
}
