// The built host and the real solver, as processes.
import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import { startHost } from '../support/host-process';
import { nestRequest } from '../support/nest-request';
import { childrenOf, isRunning, PATIENTLY } from '../support/processes';
import { testFolder } from '../support/test-folder';
import { httpPage } from './http-page';

beforeAll(() => ensureBuilt(['node']));

async function open(dataFolder = testFolder()) {
  const host = await startHost(dataFolder);
  onTestFinished(async () => void (await host.kill()));
  return { host, dataFolder, page: await httpPage(host.url) };
}

describe.skipIf(process.platform === 'win32')('in mid-search', () => {
  async function searching() {
    const { host, page } = await open();
    await page.startNest('a', nestRequest(null));
    const types = async () => (await page.currentNest())!.events.map(({ type }) => type);
    await expect.poll(types, PATIENTLY).toEqual(['layout']);
    const solvers = childrenOf(host.pid);
    expect(solvers).toHaveLength(1);
    return { host, types, solver: solvers[0] };
  }

  test.each(['SIGKILL', 'SIGINT'] as const)('the solver does not outlive a host ended by %s', async (signal) => {
    const { host, solver } = await searching();
    expect(await host.kill(signal)).toBe(signal === 'SIGINT' ? 0 : null);
    await expect.poll(() => isRunning(solver), PATIENTLY).toBe(false);
  });

  test('the host outlives its solver, with the best layout', async () => {
    const { types, solver } = await searching();
    process.kill(solver, 'SIGKILL');
    await expect.poll(types, PATIENTLY).toEqual(['layout', 'failed']);
  });
});

test('a host killed during a save leaves a whole job file, and its autosave for the next run', async () => {
  const { host, page, dataFolder } = await open();
  const saved = (await page.saveJob({ name: 'Gates', text: 'old', handle: null }))!;
  await page.writeAutosave({ ...saved, text: 'unsaved work' });
  const other = await open(dataFolder);
  expect(await other.page.recoverAutosave()).toBeNull();

  const text = 'new'.repeat(5e6);
  const jobs = join(dataFolder, 'jobs');
  await new Promise((resolve) => {
    const watcher = watch(join(jobs, readdirSync(jobs)[0]), () => resolve(host.kill().then(() => watcher.close())));
    page.saveJob({ ...saved, text }).catch(() => undefined);
  });

  const recovered = (await other.page.recoverAutosave())!;
  expect(recovered).toMatchObject({ name: 'Gates.nestwright', text: 'unsaved work', fromEarlierRun: true });
  expect([3, text.length]).toContain((await other.page.openRecent(recovered.handle!)).text.length);
});
