import { afterEach, expect, test, vi } from 'vitest';
import { nodeSpawner } from '../../src-main/services/node-spawner';
import { isLastEvent, runSolver } from '../../src-main/services/solver-run';
import { isRunning, PATIENTLY } from '../support/processes';
import { behave, fixture, testHost } from './test-host';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

async function started(behaviour: string) {
  const page = testHost();
  await page.startNest('a', behave(behaviour));
  await expect.poll(() => page.eventsOf('a').length, PATIENTLY).toBeGreaterThanOrEqual(3);
  const pid = Number((page.eventsOf('a')[0] as { message: string }).message);
  async function ending() {
    await expect.poll(() => page.eventsOf('a').some(isLastEvent), PATIENTLY).toBe(true);
    if (process.platform !== 'win32') await expect.poll(() => isRunning(pid), PATIENTLY).toBe(false);
    return (await page.currentNest())!.events.slice(1);
  }
  return { ...page, ending };
}

const best = (count: number) => ({ layout: { unplaced: [{ count }] } });

test('Stop waits for a last layout, and a solver that is late is killed within half a second', async () => {
  vi.useFakeTimers();
  const solver = { send: vi.fn(), kill: vi.fn() };
  const run = runSolver(() => solver, behave(''), vi.fn());
  run.stop();
  expect(solver.send).toHaveBeenLastCalledWith({ type: 'stop' });
  vi.advanceTimersByTime(300);
  expect(solver.kill).not.toHaveBeenCalled();
  vi.advanceTimersByTime(199);
  expect(solver.kill).toHaveBeenCalled();
  expect(await run.ended).toMatchObject({ type: 'done', reason: 'stopped' });
});

test('Stop ends a solver that no longer listens, and keeps its best layout', async () => {
  const page = await started('stuck');
  await page.stopNest('a');
  expect(await page.ending()).toMatchObject([best(2), { type: 'done', reason: 'stopped' }]);
});

test('a killed solver is reported, and its best layout kept', async () => {
  const page = await started('killed');
  expect(await page.ending()).toMatchObject([best(2), { message: expect.stringContaining('ended unexpectedly') }]);
  expect(await page.diagnostics()).toContain('ended unexpectedly');
});

test('a solver killed before its first layout does not claim to have kept one', async () => {
  const page = testHost();
  await page.startNest('a', behave('killed at once'));
  await expect
    .poll(async () => (await page.currentNest())!.events, PATIENTLY)
    .toEqual([{ type: 'failed', message: expect.stringMatching(/before its first layout\.$/) }]);
});

test('a solver that runs out of memory is reported as such', async () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=24');
  const page = await started('out of memory');
  expect(await page.ending()).toMatchObject([best(2), { message: expect.stringContaining('ran out of memory') }]);
});

test('an exit right after the last event is no failure', async () => {
  expect(await (await started('hasty')).ending()).toMatchObject([best(2), { type: 'done', reason: 'complete' }]);
});

test('a missing solver bundle is reported', async () => {
  const run = runSolver(nodeSpawner(fixture('absent.mjs')), behave(''), vi.fn());
  expect(await run.ended).toMatchObject({ type: 'failed' });
});

test('Nest and Stop in quick succession end each run once, and a stale Stop spares the newest', async () => {
  const page = testHost();
  const runs = ['a', 'b', 'c', 'd'];
  for (const run of runs) {
    await page.startNest(run, behave('obedient'));
    if (run < 'c') await Promise.all([page.stopNest(run), page.stopNest(run)]);
  }
  await page.stopNest('c');
  await expect.poll(() => page.eventsOf('d').length, PATIENTLY).toBe(3);
  expect(runs.map((run) => page.eventsOf(run).filter(isLastEvent).length)).toEqual([1, 1, 1, 0]);
});

test('a reloaded page gets the request, the warnings and the best layout alone', async () => {
  const page = await started('obedient');
  page.host.setPage(null);
  const events = [{ type: 'warning' }, best(2)];
  expect(await page.currentNest()).toMatchObject({ run: 'a', request: behave('obedient'), events });
});
