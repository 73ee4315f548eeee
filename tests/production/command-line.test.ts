import { expect, test } from 'vitest';
import { plateDxf, rectangleCorners, workshop } from '../output/cli';
import { jobText, plate, shopJob } from './shop';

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

  const again = await run(`nest a.nestwright --sets 2 --sheet 1000x500:20 --spacing 8 --out two ${QUICK}`);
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

test('--revise keeps quantity, number and places, and the job holds the new file', async () => {
  const drawn = (length) => plateDxf(rectangleCorners(length, 300));
  const { run, read } = workshop({ 'door.dxf': drawn(400), 'b/door.dxf': drawn(390), 'lid.dxf': drawn(380) });
  const first = await run(`nest door.dxf:2 lid.dxf --sheet 430x330 --save a ${QUICK}`);
  const sheetOf = ({ sheets }, id) => sheets.find(({ placements }) => placements[0].part === id);
  const beside = await run(`nest a.nestwright b/door.dxf --keep-layout ${QUICK}`);
  expect([beside.json.parts.length, beside.stderr]).toEqual([3, expect.stringContaining('add --revise')]);

  const { json } = await run(`nest a.nestwright b/door.dxf --revise --keep-layout --save b ${QUICK}`);
  expect(json.parts).toMatchObject([{ number: 1, quantity: 2 }, { number: 2 }]);
  expect(sheetOf(json, 0)).toMatchObject({ number: 3, placements: sheetOf(first.json, 0).placements });
  expect(sheetOf(json, 1)).toEqual(sheetOf(first.json, 1));
  expect(JSON.parse(read('b.nestwright')).job.drawings.map(({ name }) => name)).toEqual(['lid.dxf', 'door.dxf']);
});

test('jobs made from an unused one are orders of their own, and later saves of an order are not', async () => {
  const { run, read } = shop();
  await run('nest a.nestwright --as-saved --mark-cut 1 --save b');
  await run('nest a.nestwright --as-saved --mark-cut 1 --save c');
  await run('nest b.nestwright --as-saved --save d');
  const [b, c, d] = ['b', 'c', 'd'].map((name) => JSON.parse(read(`${name}.nestwright`)).production.id);
  expect([b === c, b === d]).toEqual([false, true]);
});

test('files of cut sheets that lie in the folder are named', async () => {
  const { run } = shop();
  await run('nest a.nestwright --as-saved --out one --save b');
  const { stderr } = await run('nest b.nestwright --as-saved --mark-cut 2 --out one --overwrite');
  expect(stderr).toContain('one also holds sheets that have been cut: sheet-02_1000x500mm_x1_Steel_3mm.dxf.');
});

test('a job with nothing cut is counted from 1 when it is nested afresh', async () => {
  const { run } = shop();
  await run('nest a.nestwright --as-saved --out one --save b');
  const { json } = await run(`nest b.nestwright --spacing 8 ${QUICK}`);
  expect(json.sheets.map(({ number }) => number)).toEqual(json.sheets.map((_, i) => i + 1));
});

test('a sheet that was replaced can still be marked cut, and its parts leave the plan', async () => {
  const { run } = shop();
  const first = await run('nest a.nestwright --as-saved --out one --save b --json');
  await run(`nest b.nestwright --sets 2 --sheet 1000x500:20 --keep-layout --save c ${QUICK}`);
  const { json, status } = await run('nest c.nestwright --as-saved --mark-cut 5,5 --save c.nestwright --json');
  const stainless = json.sheets.filter(({ stock }) => stock === 1);
  expect(stainless).toMatchObject([{ number: 5, cut: 1, placements: first.json.sheets[4].placements }]);
  expect([status, json.unplaced]).toEqual([3, [{ part: 5, count: 2, reason: 'not nested yet' }]]);
});

test('a cut can be taken back, and a spoilt part is nested again', async () => {
  const { run } = shop();
  await run('nest a.nestwright --as-saved --mark-cut 1,3 --save a.nestwright');
  const { json } = await run(`nest a.nestwright --undo-cut 1 --spoilt 3:5 --keep-layout ${QUICK}`);
  expect(json.sheets.filter(({ cut }) => cut)).toMatchObject([{ number: 3, spoilt: [1] }]);
  const tabs = json.sheets.flatMap(({ count, placements }) =>
    placements.filter(({ part }) => part === 4).map(() => count),
  );
  expect([tabs, json.unplaced]).toEqual([[1, 1, 1], []]);
});

test('--keep-layout keeps the sheets that fit the new stock, and fillers alone start no sheet', async () => {
  const { job, layout } = shopJob();
  const parts = [...job.parts, plate(6, 'Washer', 20, 20, { filler: true, quantity: 50 })];
  const { run } = workshop({
    'a.nestwright': jobText({ job, layout }),
    'f.nestwright': jobText({ job: { ...job, parts }, layout }),
  });
  const { json } = await run('nest a.nestwright --sheet 2000x1000 --sheet 1100x500 --keep-layout --json');
  expect(json.sheets).toMatchObject(layout.sheets.map(({ placements }) => ({ length: 1100, placements })));
  for (const flags of ['--keep-layout --json', '--json']) {
    const done = await run(`nest f.nestwright --mark-cut 1,2,3,4,5 ${flags}`);
    expect([done.status, done.json.metrics.sheets]).toEqual([0, 6]);
  }
});

test.each([
  ['a.nestwright rush.dxf --revise', 'and rush.dxf is not one'],
  ['a.nestwright --as-saved --undo-cut 2', 'sheet 2 of a.nestwright is not marked cut'],
  ['a.nestwright --as-saved --mark-cut 2 --spoilt 2:1', 'has no good part with the number 1'],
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
