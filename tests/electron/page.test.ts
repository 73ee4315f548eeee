// The real page in Chromium, joined to the built preload and main through the stand-in.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import { ROOT } from '../../build/project.mjs';
import { type Preload, PRELOAD_NAME } from '../../src-core/bridge-wire';
import { readJobFile } from '../../src-core/formats/job-file';
import { verifyLayout } from '../../src-core/job/verify';
import { launchChromium, watchForFaults } from '../support/chromium';
import { PATIENTLY } from '../support/processes';
import { testFolder } from '../support/test-folder';
import { loadMain, openWindow } from './launch';

/** Chromium knows neither the app's scheme nor its preload, so both are relayed. */
async function showPage({ protocol, frame }: Awaited<ReturnType<typeof openWindow>>) {
  const server = createServer(async ({ url }, response) => {
    const served = await protocol.handle.mock.calls[0][1](new Request(new URL(url!, frame.url)));
    response.writeHead(served.status, Object.fromEntries(served.headers)).end(Buffer.from(await served.arrayBuffer()));
  }).listen(0, '127.0.0.1');
  const [browser] = await Promise.all([launchChromium(), once(server, 'listening')]);
  onTestFinished(() => browser.close().then(() => void server.close()));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const page = await browser.newPage();
  const faults = await watchForFaults(page, (asked) => asked.startsWith(url));
  const preload: Preload<never> = Reflect.get(globalThis, PRELOAD_NAME);
  await page.exposeFunction('relayCall', preload.call);
  await page.exposeFunction('relayConnect', () =>
    preload.connect(
      (event) => void page.evaluate((sent) => Reflect.get(globalThis, 'hear')(sent), event).catch(() => {}),
    ),
  );
  await page.addInitScript(`globalThis.${PRELOAD_NAME} = {
    call: async (name, args) => relayCall(name, structuredClone(args)),
    connect: (listener) => ((globalThis.hear = listener), relayConnect()),
  }`);
  await page.goto(url);
  return { page, faults };
}

test('a part list opened from the desktop is nested and exported by menu, and saved on closing', async () => {
  ensureBuilt();
  const electron = await openWindow(await loadMain({ args: [join(ROOT, 'resources', 'sample', 'parts.csv')] }));
  const { dialog, clickMenu, window, state } = electron;
  const { page, faults } = await showPage(electron);
  await page.getByLabel('Quantity of Side panel').waitFor();

  await page.getByRole('radio', { name: 'Quick' }).check();
  clickMenu('Nest or stop');
  await page.getByText(/ready to cut/).waitFor({ timeout: PATIENTLY.timeout });

  const folder = testFolder();
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [folder] });
  dialog.showSaveDialog.mockImplementation(async (_, { defaultPath }) => ({
    filePath: join(folder, basename(defaultPath)),
  }));
  clickMenu('Export…');
  await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByText(folder).first().waitFor();
  expect(readdirSync(folder)[0]).toMatch(/sheet-01.*\.dxf$/);

  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  window.close();
  await expect.poll(() => state.exited, PATIENTLY).toBe(true);
  const name = readdirSync(folder).find((file) => file.endsWith('.nestwright'))!;
  const { job, layout } = readJobFile(name, readFileSync(join(folder, name), 'utf8'));
  expect([verifyLayout(job, layout!), layout!.unplaced, faults]).toEqual([[], [], []]);
});

test('Ctrl+Z undoes the last edit and not the last typing, and a declined save does not close later', async () => {
  ensureBuilt();
  const electron = await openWindow(await loadMain({ args: [join(ROOT, 'resources', 'sample', 'parts.csv')] }));
  const { dialog, clickMenu, window } = electron;
  const { page, faults } = await showPage(electron);
  const [panel, gusset] = ['Side panel', 'Gusset'].map((name) => page.getByLabel(`Quantity of ${name}`));
  await panel.fill('7');
  await panel.press('Enter');
  await page.getByRole('checkbox', { name: /Gusset/ }).check();
  await page
    .getByRole('button', { name: /^Remove/ })
    .first()
    .click();
  await gusset.waitFor({ state: 'detached' });
  await page.keyboard.press('Control+z');
  await gusset.waitFor();
  expect(await panel.inputValue()).toBe('7');

  await panel.fill('many');
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  window.close();
  await page.getByRole('alert').first().waitFor();
  await panel.fill('8');
  dialog.showSaveDialog.mockResolvedValue({ filePath: join(testFolder(), 'Gates.nestwright') });
  clickMenu('Save job');
  await expect.poll(() => dialog.showSaveDialog, PATIENTLY).toHaveBeenCalled();
  await page.getByText('Saved Gates.nestwright').waitFor();
  expect([window.isDestroyed(), faults]).toEqual([false, []]);
});
