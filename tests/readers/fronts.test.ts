// SVG and DWG wherever a DXF goes, in the built command line and the window.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { journey } from '../journeys/journey';
import { COMMAND, workshop } from '../output/cli';
import { dwg, dwgRectangle, PLATE, plateDwg, stroked, svg } from './files';

const BRACKET = svg(stroked('<path d="M5 5h60v20h-40v30h-20z"/>'));
const IN_PIXELS = svg(stroked('<rect width="360" height="180"/>'), 'viewBox="0 0 400 200"');
const OFFCUT = svg(
  stroked('<path d="M0 0h500v200h-250v100h-250z"/>'),
  'width="500mm" height="300mm" viewBox="0 0 500 300"',
);
const QUICK = '--work 0.01 --threads 1 --json';
const placed = ({ sheets }) => sheets.reduce((sum, { count, placements }) => sum + count * placements.length, 0);

test('the command line takes them as files, in folders and lists, and as sheets', async () => {
  const shop = workshop({
    'parts/bracket.SVG': BRACKET,
    'parts/plate.dwg': plateDwg(),
    'order.csv': 'File,Quantity\nparts/bracket.SVG,2\nparts/plate,3\n',
    'offcut.svg': OFFCUT,
    'offcut.dwg': dwg(() => [dwgRectangle(0, 0, 400, 300)]),
  });
  const inspected = await shop.run('inspect parts/plate.dwg --json');
  expect(inspected.json).toMatchObject({ units: 'mm', parts: [{ name: 'plate', holes: 1, width: 80, height: 40 }] });
  const folder = await shop.run(`nest parts --sheet offcut.svg ${QUICK}`);
  expect([folder.status, placed(folder.json)]).toEqual([0, 2]);
  const list = await shop.run(`nest order.csv parts/bracket.SVG:4 --sheet offcut.dwg:2 ${QUICK}`);
  expect([list.status, placed(list.json)]).toEqual([0, 9]);
});

test('the command line asks about pixels, and refuses a damaged DWG', async () => {
  const shop = workshop({ 'sign.svg': IN_PIXELS, 'broken.dwg': plateDwg().subarray(0, 5000) });
  const strict = await shop.run(`nest sign.svg --sheet 500x500 --strict ${QUICK}`);
  expect([strict.status, strict.stderr]).toEqual([2, expect.stringContaining('--drawing-units pt')]);
  expect((await shop.run('inspect sign.svg --drawing-units pt --json')).json.parts[0].width).toBe(127);
  const broken = await shop.run('inspect broken.dwg');
  expect([broken.status, broken.stderr]).toEqual([2, expect.stringMatching(/broken\.dwg: the file is damaged/)]);
});

test('the command line starts a nest without either reader', () => {
  const folder = dirname(COMMAND[1]);
  const source = (name) => readFileSync(join(folder, name), 'utf8');
  const atStart = new Set(['cli.js', 'cli-nest.js']);
  for (const name of atStart)
    for (const [, next] of source(name).matchAll(/^import .*"\.\/(.*)";$/gm)) atStart.add(next);
  const readers = readdirSync(folder).filter(
    (name) => /^cli.*js$/.test(name) && /DwgObjectReader|DOMParser/.test(source(name)),
  );
  expect(readers.length).toBeGreaterThanOrEqual(2);
  expect(readers.filter((name) => atStart.has(name))).toEqual([]);
});

journey('the window takes them as parts and as a remnant, and asks about pixels', async (app) => {
  const broken = { name: 'broken.dwg', content: plateDwg().subarray(0, 5000) };
  await app.drop({ name: 'cover.svg', content: svg(PLATE) }, { name: 'plate.dwg', content: plateDwg() }, broken);
  await app.field('Quantity of cover').waitFor();
  await app.field('Quantity of plate').waitFor();
  await app.sees(/broken\.dwg.*damaged/);

  await app.drop({ name: 'sign.svg', content: IN_PIXELS });
  await app.dialog.getByRole('button', { name: /Read as points/ }).click();
  await app.button('Add 1 part').click();
  await app.rows.getByText('127 × 63.5 mm').waitFor();

  await app.button('Add stock').click();
  await app.dialog.getByRole('radio', { name: 'Remnant' }).check();
  await app.pick(() => app.dialog.getByRole('button', { name: /^Choose a/ }).click(), {
    name: 'offcut.svg',
    content: OFFCUT,
  });
  await app.button('Use in this job').click();
  await app.page.getByRole('listitem', { name: 'offcut 500 × 300 mm' }).waitFor();
});
