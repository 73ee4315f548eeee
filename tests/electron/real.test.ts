// Runs wherever Electron's binary is present: `node node_modules/electron/install.js` fetches it.
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import { ROOT } from '../../build/project.mjs';
import type { NestSnapshot } from '../../src-core/bridge';
import { PRELOAD_NAME, unwrapReply } from '../../src-core/bridge-wire';
import { verifyLayout } from '../../src-core/job/verify';
import { electronBinary, hasDisplay } from '../../src-main/launcher/electron-app';
import { watchForFaults } from '../support/chromium';
import { nestRequest } from '../support/nest-request';
import { PATIENTLY } from '../support/processes';
import { testFolder } from '../support/test-folder';

test('real Electron shows the app, and nests a job in a utility process', async ({ skip }) => {
  const executablePath = electronBinary(ROOT);
  const obstacle = executablePath
    ? hasDisplay()
      ? null
      : 'there is no display'
    : "Electron's binary is not installed";
  if (process.env.NESTWRIGHT_REQUIRE_ELECTRON) expect(obstacle).toBeNull();
  if (obstacle) skip(obstacle);

  ensureBuilt();
  const env: Record<string, string> = { ...process.env, NESTWRIGHT_DATA: testFolder() };
  delete env.ELECTRON_RUN_AS_NODE;
  const app = await _electron.launch({ executablePath: executablePath!, args: [ROOT], env });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await page.getByRole('button').first().waitFor();
  const faults = await watchForFaults(page, (url) => url.startsWith('nestwright://app/'));
  await page.reload();
  await page.getByRole('button').first().waitFor();
  expect(await page.evaluate('[typeof require, typeof process, isSecureContext]')).toEqual([
    'undefined',
    'undefined',
    true,
  ]);

  const call = async (name: string, ...args: unknown[]) =>
    unwrapReply(await page.evaluate(`${PRELOAD_NAME}.call('${name}', ${JSON.stringify(args)})`));
  const request = nestRequest(2);
  await call('startNest', 'a', request);
  const events = async () => ((await call('currentNest')) as NestSnapshot).events;
  await expect.poll(events, PATIENTLY).toMatchObject([{ type: 'layout' }, { type: 'done' }]);
  const [best] = await events();
  expect(best.type === 'layout' && verifyLayout(request.job, best.layout)).toEqual([]);
  expect(faults).toEqual([]);
});
