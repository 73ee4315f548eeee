// The coordinator, with real threads running the built worker.
import { Worker } from 'node:worker_threads';
import { expect, test, vi } from 'vitest';
import { DEFAULT_SEARCH, type NestRequest, type SolverEvent } from '../../src-core/job/nest-request';
import { discGeometry, rectangleGeometry } from '../../src-core/job/part';
import { verifyLayout } from '../../src-core/job/verify';
import { Coordinator } from '../../src-solver/run/coordinator';
import type { Assignment } from '../../src-solver/run/messages';
import { jobOf, polygon, roll, sheet } from './jobs';
import { SHOP_JOBS } from './shop-jobs';

const job = jobOf(
  [
    [polygon([0, 0], [80, 0], [15, 55]), 12],
    [discGeometry(36), 9],
  ],
  [roll(200)],
  { spacing: 2 },
);
const realWorker = (assignment: Assignment) => {
  const worker = new Worker(new URL('../../out/node/worker.js', import.meta.url));
  worker.postMessage(assignment);
  return worker;
};

function start(request: Partial<NestRequest>, spawn = realWorker) {
  const events: SolverEvent[] = [];
  const options = { ...DEFAULT_SEARCH, seconds: null, threads: 2, ...request.options };
  const coordinator = new Coordinator({ job, ...request, options }, spawn, (event) => events.push(event));
  const heard = (type: SolverEvent['type']) =>
    vi.waitFor(() => expect(events.map((event) => event.type)).toContain(type), 60_000);
  const layouts = () => events.flatMap((event) => (event.type === 'layout' ? [event.layout] : []));
  return { coordinator, events, heard, layouts };
}

const withWork = { options: { ...DEFAULT_SEARCH, seconds: null, work: 3, threads: 2 } };

test('two threads under a work limit give the same layout every run', async () => {
  const [first, second] = [start(withWork), start(withWork)];
  await Promise.all([first.heard('done'), second.heard('done')]);
  expect(first.layouts().at(-1)).toEqual(second.layouts().at(-1));
});

test('a killed thread is reported, and the search goes on from the best layout until it is stopped', async () => {
  const workers: Worker[] = [];
  const run = start({}, (assignment) => workers[workers.push(realWorker(assignment)) - 1]);
  await run.heard('layout');
  await workers[0].terminate();
  await run.heard('warning');
  expect(workers).toHaveLength(4);
  run.coordinator.stop();
  await run.heard('done');
  expect(run.events.at(-1)).toMatchObject({ type: 'done', reason: 'stopped' });
  expect(verifyLayout(job, run.layouts().at(-1)!)).toEqual([]);
});

test('a thread that runs out of memory is replaced', async () => {
  const glutton = () =>
    new Worker('for (const kept = []; ; ) kept.push(Array(1e5).fill(0));', {
      eval: true,
      resourceLimits: { maxOldGenerationSizeMb: 16 },
    });
  const run = start(withWork, (assignment) =>
    assignment.attempt + assignment.thread.index === 0 ? glutton() : realWorker(assignment),
  );
  await run.heard('done');
  expect(run.events).toContainEqual({ type: 'warning', message: expect.stringMatching(/memory/) });
  expect(verifyLayout(job, run.layouts().at(-1)!)).toEqual([]);
});

test('a faulty layout is never passed on', async () => {
  const pool = Array.from({ length: 21 }, (_, k) => ({
    part: k < 12 ? 0 : 1,
    x: 0,
    y: 0,
    rotation: 0,
    mirrored: false,
  }));
  const candidate = {
    type: 'candidate',
    thread: 0,
    score: [0],
    layout: { sheets: [{ stock: 0, count: 1, placements: pool }], unplaced: [] },
  };
  const script =
    'const { workerData: [channel, message] } = require("node:worker_threads"); new BroadcastChannel(channel).postMessage(message);';
  const run = start({}, ({ channel }) => new Worker(script, { eval: true, workerData: [channel, candidate] }));
  await run.heard('failed');
  expect(run.layouts()).toEqual([]);
});

test('an earlier layout gives way to a changed job, but a lock that no longer holds is refused', async () => {
  const changed = jobOf([[rectangleGeometry(100, 100), 2]], [sheet(300, 100)], { spacing: 10 });
  const layoutWith = (locked: boolean) => ({
    sheets: [
      {
        stock: 0,
        count: 1,
        placements: [0, 100, 200].map((x) => ({
          part: x < 200 ? 0 : 7,
          x,
          y: 0,
          rotation: 0,
          mirrored: false,
          locked,
        })),
      },
    ],
    unplaced: [],
  });
  const loose = start({ ...withWork, job: changed, start: { layout: layoutWith(false), keep: 'all' } });
  await loose.heard('done');
  expect(loose.layouts().at(-1)).toMatchObject({ sheets: [{ count: 1 }], unplaced: [] });
  const locked = start({ ...withWork, job: changed, start: { layout: layoutWith(true), keep: 'all' } });
  expect(locked.events).toEqual([{ type: 'refused', message: expect.stringMatching(/locked on sheet 1.*Unlock/) }]);
});

test('threads that share out the zones of a plan give only valid layouts', async () => {
  const job = SHOP_JOBS.brackets;
  const run = start({ job, options: { ...DEFAULT_SEARCH, seconds: 2, threads: 3 } });
  await run.heard('done');
  expect(run.events.filter(({ type }) => type === 'warning')).toEqual([]);
  expect(run.layouts().at(-1)!.unplaced).toEqual([]);
});
