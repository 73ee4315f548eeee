// The app as an operator meets it: by the names of its controls.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import type { SavedJob } from '../../src-core/formats/job-file';
import { type AppOptions, openApp } from '../support/app';
import { PATIENTLY } from '../support/processes';

export type Operator = Awaited<ReturnType<typeof meetApp>>;

export async function meetApp(options?: AppOptions) {
  const app = await openApp(options);
  const { page } = app;
  const button = (name: string, within: Pick<Locator, 'getByRole'> = page) =>
    within.getByRole('button', { name, exact: true });
  const field = (name: string, within: Pick<Locator, 'getByLabel'> = page) => within.getByLabel(name, { exact: true });
  const dialog = page.getByRole('dialog');
  const result = page.getByRole('region', { name: 'Result' });
  const rows = page.getByRole('list', { name: 'Parts', exact: true }).getByRole('listitem');
  const sheet = page.getByRole('application', { name: 'Sheet drawing' });
  const sees = (text: string | RegExp) => page.getByText(text).filter({ visible: true }).first().waitFor();
  const settled = () => result.getByText(/ready to cut|left over/).waitFor();
  await button('Add files').waitFor();

  async function startNest() {
    await page.getByRole('radio', { name: 'Until stopped' }).check();
    // Until the search has begun, the window still shows the result of the last.
    await Promise.all([
      page.waitForRequest('**/call/startNest'),
      page.getByRole('button', { name: /^Nest( afresh)?$/ }).click(),
    ]);
  }

  /** A search that has found the best there is ends by itself. */
  const firstLayout = () =>
    page
      .getByText(/tighter fit|Still gaining|ready to cut|\d left over/)
      .first()
      .waitFor();

  async function stopAtFirstLayout(meanwhile?: () => unknown) {
    await firstLayout();
    await meanwhile?.();
    // In one step, so that a search which ends just now is not started again.
    await button('Stop').evaluateAll((found: HTMLElement[]) =>
      found.find((each) => each.innerText === 'Stop')?.click(),
    );
    await settled();
  }

  async function saveFile() {
    const [file] = await app.download(() => button('Save').click());
    await page.getByRole('banner').getByText('Saved', { exact: true }).waitFor();
    return file;
  }

  return {
    ...app,
    ...{
      button,
      field,
      dialog,
      result,
      rows,
      sheet,
      sees,
      settled,
      startNest,
      firstLayout,
      stopAtFirstLayout,
      saveFile,
    },
    async type(name: string, text: string, within?: Locator) {
      await field(name, within).fill(text);
      await field(name, within).press('Enter');
    },
    async nest() {
      await startNest();
      await stopAtFirstLayout();
    },
    async openSample() {
      await button('Try the sample job').click();
      await field('Quantity of Side panel').waitFor();
    },
    async exportFiles() {
      await button('Export DXF').click();
      const files = await app.download(() => button('Export', dialog).click());
      await dialog.waitFor({ state: 'detached' });
      return files;
    },
    /** The job and its layout, as a save gives them. */
    saved: async (): Promise<SavedJob> => JSON.parse((await saveFile()).text),
    figure: (name: string) => result.locator(`dt:text-is("${name}") + dd`).innerText(),
    painted: () => sheet.locator('canvas[data-current=true]').waitFor(),
    /** Waits for what the app writes without a word, such as an autosave. */
    async hasStored(text: string) {
      const stored = () =>
        readdirSync(app.dataFolder, { recursive: true, encoding: 'utf8' })
          .filter((name) => name.endsWith('.json'))
          .map((name) => readFileSync(join(app.dataFolder, name), 'utf8'));
      await expect.poll(() => stored().join(), PATIENTLY).toContain(text);
    },
    async reload() {
      await page.reload();
      await button('Add files').waitFor();
    },
    async keysOnSheet(...keys: string[]) {
      await sheet.focus();
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}
