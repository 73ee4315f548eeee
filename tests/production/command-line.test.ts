import { expect, test } from 'vitest';
import { plateDxf, rectangleCorners, workshop } from '../output/cli';
import { jobText, shopJob } from './shop';

const QUICK = '--work 0.05 --threads 1 --json';
const numbers = ({ sheets }) => sheets.map(({ number, count, cut }) => [number, count, cut]);

function shop() {
  const { job, layout } = shopJob();
  return workshop({ 'a.nestwright': jobText({ job, layout }), 'rush.dxf': plateDxf(rectangleCorners(120, 90)) });
}

test('cut sheets stay in the result, are not written again, and keep their numbers through a fresh nest', async () => {
  const { run, list } = shop();
  const first = await run('nest a.nestwright --as-saved --out one --json');
  const marked = await run('nest a.nestwright --as-saved --mark-cut 1,3 --save a.nestwright --json');
  expect(marked.status).toBe(0);
  expect(marked.json.sheets.map(({ cut }) => cut)).toEqual([2, 0, 1, 0, 0]);

  const again = await run(`nest a.nestwright --sets 2 --spacing 8 --out two ${QUICK}`);
  expect(again.status).toBe(0);
  const [cut, rest] = [true, false].map((done) => again.json.sheets.filter((sheet) => sheet.cut > 0 === done));
  expect(cut).toEqual(
    [0, 2].map((i) => ({ ...first.json.sheets[i], file: undefined, cut: first.json.sheets[i].count })),
  );
  expect(list('two')).toEqual(rest.map(({ file }) => file).sort());
  for (const { number, file, placements } of rest) {
    expect(file).toMatch(new RegExp(`^sheet-0*${number}_`));
    if (number <= 5) expect(placements).toEqual(first.json.sheets[number - 1].placements);
  }
  expect(again.json.metrics).toMatchObject({ placed: 18, unplaced: 0 });
});

test('--keep-layout puts a rush part in spare room, and names the file that it replaces', async () => {
  const { run } = shop();
  const first = await run('nest a.nestwright --as-saved --out one --save b --json');
  const { json, stderr, status } = await run(`nest b.nestwright rush.dxf --keep-layout ${QUICK}`);
  expect(status).toBe(0);
  // It states no material, so it cannot share a sheet with parts that do.
  expect(numbers(json)).toEqual([...numbers(first.json), [6, 1, 0]]);
  expect(stderr).not.toContain('no longer');

  const doubled = await run(`nest b.nestwright --sets 2 --keep-layout ${QUICK}`);
  const covers = doubled.json.sheets.filter(({ stock }) => stock === 1);
  expect(covers).toMatchObject([{ count: 1, placements: expect.arrayContaining(first.json.sheets[4].placements) }]);
  expect(covers[0].number).toBeGreaterThan(5);
  expect(doubled.json.withdrawn).toContain(first.json.sheets[4].file);
  expect(doubled.stderr).toContain(`${first.json.sheets[4].file} must no longer be cut`);
});

test('--keep-layout changes nothing for less spacing or more stock, and a job that is all cut needs no search', async () => {
  const { run, list } = shop();
  const first = await run('nest a.nestwright --as-saved --json');
  const kept = await run('nest a.nestwright --spacing 2 --sheet 1000x500:20 --keep-layout --json');
  expect(kept.json.sheets).toEqual(first.json.sheets);
  await run('nest a.nestwright --as-saved --mark-cut 1,2,3,4,5 --save b');
  const done = await run('nest b.nestwright --out none --json');
  expect([done.status, done.json.metrics.placed, list('none')]).toEqual([0, 9, []]);
});

test('a job with nothing cut is counted from 1 when it is nested afresh', async () => {
  const { run } = shop();
  await run('nest a.nestwright --as-saved --out one --save b');
  const { json } = await run(`nest b.nestwright --spacing 8 ${QUICK}`);
  expect(json.sheets.map(({ number }) => number)).toEqual(json.sheets.map((_, i) => i + 1));
});

test.each([
  [
    'a.nestwright --as-saved --mark-cut 9 --save b',
    'a.nestwright has no sheet 9. Its sheets to cut are: 1, 2, 3, 4, 5.',
  ],
  ['a.nestwright --as-saved --mark-cut 1,x', '"x" must be a whole number'],
  ['rush.dxf --sheet 500x500 --keep-layout', '--keep-layout needs a saved job'],
  ['a.nestwright --keep-layout --continue', 'cannot be used together'],
  ['a.nestwright --as-saved --sets 2', 'its layout is out of date'],
])('refuses nest %s', async (words, cause) => {
  const { status, stderr } = await shop().run(`nest ${words}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
