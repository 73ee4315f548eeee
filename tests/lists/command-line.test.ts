import { expect, test } from 'vitest';
import { circle, dxf, rectangle } from '../import/drawings';
import { workshop } from '../output/cli';
import { workbook } from './lists';

const QUICK = '--sheet 1000x500 --work 0.01 --threads 1 --json';
const plate = (length, width) => dxf([rectangle(0, 0, length, width), circle(10, 10, 3)]);

async function nested(files, words) {
  const shop = workshop(files);
  const run = await shop.run(`nest ${words} ${QUICK} --save job.nestwright`);
  return { ...run, parts: run.json ? JSON.parse(shop.read('job.nestwright')).job.parts : [] };
}

test('a bill of materials finds drawings by part number, and says where it cuts a box instead', async () => {
  const list = [
    'Part Number,Description,BOM Structure,Length,Width,Qty,Customer,Mass',
    'H-1,Hub,Normal,80,40,2,Ada,1',
    'H-2,Lid,Normal,90,30,1,Ada,1',
    'H-3,Shim,Normal,60,20,3,Ada,1',
    'ISO 4032,Nut,Purchased,,,8,Ada,1',
  ].join('\n');
  const files = { 'bom.csv': list, 'flat/H-1.dxf': plate(80, 40), 'Hub.dxf': plate(30, 30), 'Lid.dxf': plate(50, 30) };
  const { status, parts, json, stderr } = await nested(files, 'bom.csv');
  expect(status).toBe(0);
  expect(parts).toMatchObject([
    { name: 'H-1', quantity: 2, customer: 'Ada', source: { file: 'H-1.dxf' } },
    { name: 'H-2', source: { file: 'Lid.dxf' } },
    { name: 'H-3', geometry: { holes: [] } },
  ]);
  expect(json.warnings).toEqual([
    expect.stringMatching(/row 4: .*plain rectangle/),
    expect.stringMatching(/row 3: .*90 × 30 mm.*50 × 30 mm/),
  ]);
  expect(stderr).toMatch(/not used: "Mass"[^]*row 5: .*bought/);
});

test('the tubes and beams of a cut list are named, and the plates pass --strict', async () => {
  const list = 'Mark,Qty,Profile,Length,Grade\np1,4,PL10*150,300,S355\nb1,2,HEA200,6000,S355';
  expect(await nested({ 'l.csv': list }, 'l.csv --strict')).toMatchObject({
    status: 0,
    parts: [{ name: 'p1', quantity: 4, thickness: 10 }],
    stderr: expect.stringMatching(/row 3: .*a tube or a section/),
  });
});

test.each([
  ['job.dxf', '{"format":"nestwright-job"}', /Open it as a job/],
  ['order.xls', 'anything', /Save it as \.xlsx or CSV/],
])('%s gets advice that fits it', async (name, content, advice) => {
  expect(await nested({ [name]: content }, name)).toMatchObject({ status: 2, stderr: expect.stringMatching(advice) });
});

test('two part numbers that find one drawing by their description are doubted', async () => {
  const files = { 'l.csv': 'Part No,Description,Qty\nH-1,Plate,2\nH-2,Plate,3', 'Plate.dxf': plate(80, 40) };
  expect((await nested(files, 'l.csv')).json.warnings).toEqual([expect.stringMatching(/"H-2" and "H-1".*Plate.dxf/)]);
});

test('--strict refuses a doubtful list until an option settles it', async () => {
  const files = { 'a.dxf': plate(80, 40), 'l.csv': 'File,Qty,Stuff\na,2,Brass' };
  expect(await nested(files, 'l.csv --strict')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"Stuff".*--column/),
  });
  expect(await nested(files, 'l.csv --strict --column stuff=material')).toMatchObject({
    status: 0,
    parts: [{ material: 'Brass' }],
  });
});

test('the other sheets of a workbook are a problem until they are chosen', async () => {
  const sheet = (name) => ({
    rows: [
      ['Name', 'Length', 'Width', 'Qty'],
      [name, 50, 20, 1],
    ],
  });
  const files = { 'l.xlsx': workbook({ Thin: sheet('a'), Thick: sheet('b') }) };
  expect(await nested(files, 'l.xlsx')).toMatchObject({
    status: 3,
    parts: [{ name: 'a' }],
    json: { problems: [expect.stringContaining('Thick')] },
  });
  expect(await nested(files, 'l.xlsx --list-sheet all')).toMatchObject({
    status: 0,
    parts: [{ name: 'a' }, { name: 'b' }],
  });
});

test('--from-names reads folders and files, and a drawing in two formats counts once', async () => {
  const files = {
    'in/Steel_3mm/side_QTY_4.dxf': plate(80, 40),
    'in/Steel_3mm/side_QTY_4.dwg': 'AC1015',
    'in/Alu/5mm_2x_knife.dxf': plate(60, 20),
    'Brass/cap_x9.dxf': plate(30, 20),
  };
  const { status, parts } = await nested(files, 'in:2 Brass/cap_x9.dxf:3 --from-names');
  expect([status, parts.map(({ quantity, material, thickness }) => [quantity, material, thickness])]).toEqual([
    0,
    [
      [4, 'Alu', 5],
      [8, 'Steel', 3],
      [3, 'Brass', null],
    ],
  ]);
});

test('a list finds an SVG drawing by its part number', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="40mm" viewBox="0 0 80 40"><circle cx="20" cy="20" r="15" fill="none" stroke="black"/></svg>';
  expect(await nested({ 'l.csv': 'Part No,Qty\nH-1,3', 'flat/H-1.svg': svg }, 'l.csv --strict')).toMatchObject({
    status: 0,
    parts: [{ quantity: 3, source: { file: 'H-1.svg' } }],
  });
});
