import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { importThreads } from '../../src-core/intake/import-threads';
import { importFiles } from '../../src-main/cli/input-import';
import { dxf, rectangle } from '../import/drawings';
import { workshop } from '../output/cli';

const plate = dxf([rectangle(0, 0, 80, 40)]);

test('drawings that are imported on several threads keep their order, and a bad one is named', async () => {
  const padded = (i: number) => `999\n${'-'.repeat(100)}\n`.repeat(2000 * i) + (i === 3 ? 'torn' : plate);
  const files = Object.fromEntries([1, 2, 3, 4].map((i) => [`${i}.dxf`, padded(i)]));
  const sizes = Object.values(files).map(({ length }) => length);
  const { cwd } = workshop(files);
  const paths = Object.keys(files).map((name) => join(cwd, name));
  expect(importThreads(sizes, 4)).toBe(2);
  expect(await importFiles(paths, {}, Infinity, 4)).toMatchObject([
    { drawing: { parts: [{ name: '1' }] } },
    { drawing: { parts: [{ name: '2' }] } },
    { error: expect.stringContaining('3.dxf') },
    { drawing: { parts: [{ name: '4' }] } },
  ]);
});

// The command imports by itself whatever a worker fails to, so a broken bundle would only be slow.
test('the built worker imports the drawings that it claims', async () => {
  const path = join(workshop({ 'a.dxf': plate }).cwd, 'a.dxf');
  const workerData = { paths: [path], options: {}, next: new Int32Array(new SharedArrayBuffer(4)) };
  const [answer] = await once(new Worker(resolve('out/node/importer.js'), { workerData }), 'message');
  expect(answer).toMatchObject({ path, result: { drawing: { parts: [{ name: 'a' }] } } });
});

test.each([
  [[], 8, 1],
  [[0.01, 0.01], 8, 1],
  [[9, 0.01], 8, 1],
  [[1, 1, 1, 1, 1], 8, 4],
  [[1, 1, 1, 1, 1], 2, 1],
  [[10, 10, 10, 10], 2, 2],
  [[90, 90], 8, 1],
])('files of %j MB on %i cores get %i threads', (megabytes, cores, threads) => {
  const sizes = megabytes.map((size) => size * 2 ** 20);
  expect(importThreads(sizes, cores)).toBe(threads);
});
