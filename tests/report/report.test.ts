import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { reportCsv } from '../../src-core/formats/report/csv';
import { reportPdf } from '../../src-core/formats/report/pdf';
import { pdfText } from '../../src-core/formats/report/pdf-pages/text';
import { foreignLines } from '../../src-core/formats/report/pdf-text';
import { buildReport } from '../../src-core/formats/report/report';
import { durationText } from '../../src-core/formats/report/wording';
import { InputError } from '../../src-core/input-error';
import { createPart, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import type { Unit } from '../../src-core/units';
import { Random } from '../../src-core/random';
import { posePath } from '../../src-core/geometry/pose';
import { at, jobFor, layoutOf, plate } from '../canvas/plates';
import { readPdf } from './pdf-content';

const layout = {
  ...layoutOf([3, at(0, 10, 10), at(1, 295, 290)], [1, at(1, 10, 10)]),
  unplaced: [{ part: 0, count: 2, reason: 'not enough stock' }],
};

function report(name = 'frame', unit: Unit = 'mm') {
  const hole = posePath(rectanglePath(100, 50), at(0, 50, 50));
  const parts = [createPart(0, name, plainGeometry(rectanglePath(250, 200), [hole])), plate(1, 200, 200)];
  const stock = [
    createStock(0, { kind: 'sheet', length: 1000, width: 500 }, { cost: 12.5, material: 'Steel', thickness: 2 }),
  ];
  return buildReport(jobFor(layout, parts, { name, stock }), layout, {
    unit,
    cutting: { speed: 1000, pierceSeconds: 2 },
  });
}

const csvText = (name?: string) => new TextDecoder().decode(reportCsv(report(name)));

test('totals count every copy of a repeated sheet', () => {
  expect(Object.fromEntries(report().facts)).toEqual({
    Sheets: '4',
    Parts: '7 of 9',
    Utilisation: expect.stringMatching(/^14\.[78]%$/),
    Offcut: '57.1% (1.14 m²)',
    Scrap: '28.1% (0.56 m²)',
    'Cut length': '6.8 m',
    Pierces: '10',
    'Cutting time': '7 min 8 s',
    'Material cost': '50.00',
  });
});

test('tables give the parts their numbers, left-overs first', () => {
  const { tables, sheets } = report();
  expect(tables.map(({ rows }) => rows[0])).toEqual([
    [1, 'frame', 'not enough stock', 2],
    ['1000 × 500 mm', 'Steel 2 mm', 4, 50],
    [1, 'frame', '250 × 200 mm', 5, 3, 1.2, 2],
    [1, '1000 × 500 mm', 'Steel 2 mm', '500 × 500 mm', 3, 2, 17, 33, 2, 3, 2.1, 12.5],
  ]);
  expect(sheets[0].title).toBe('Sheet 1 of 2: cut 3 times');
  expect(sheets[0].parts.rows[1]).toEqual([2, 'plate 1', '200 × 200 mm', 1, 3]);
  expect([...sheets[0].drawings().whole.svg.matchAll(/>(\d+)<\/text>/g)].map(([, number]) => number)).toEqual([
    '1',
    '2',
  ]);
});

test('a filler that found no room is not reported as missing', () => {
  const spare = { ...layoutOf([1, at(0, 10, 10)]), unplaced: [{ part: 0, count: 5, reason: 'no spare room' }] };
  const { facts, tables } = buildReport(jobFor(spare, [plate(0, 100, 100, { filler: true })]), spare, { unit: 'mm' });
  expect(facts).toContainEqual(['Parts', '1']);
  expect(tables[0].title).toBe('Material needed');
});

test('an inch report has no metric figure', () => {
  const text = new TextDecoder().decode(reportCsv(report('frame', 'in')));
  expect(text).toContain('Cut length,22.31 ft');
  expect(text).not.toMatch(/\bmm?\b/);
});

test('a faulty layout gets no report', () => {
  const heap = layoutOf([1, at(0, 10, 10), at(0, 20, 20)]);
  expect(() => buildReport(jobFor(heap, [plate(0, 100, 100)]), heap, { unit: 'mm' })).toThrow(InputError);
});

test('times carry over at the minute and the hour', () => {
  expect([59.4, 59.6, 3599.6, 7190].map(durationText)).toEqual(['59 s', '1 min 0 s', '1 h 0 min', '2 h 0 min']);
});

test('no CSV cell is a formula, whichever separator the spreadsheet expects', () => {
  const random = new Random(1);
  for (let i = 0; i < 150; i++) {
    const text = csvText(Array.from({ length: 5 }, () => random.pick([...'=+-@;,"\t\r\n a1'])).join(''));
    for (const delimiter of [',', ';', '\t'])
      expect(
        Papa.parse<string[]>(text, { delimiter })
          .data.flat()
          .filter((cell) => /^\s*[=+\-@]/.test(cell)),
      ).toEqual([]);
  }
});

test('ordinary names come through the CSV unchanged', () => {
  expect(Papa.parse<string[]>(csvText('法兰 "A-1", left')).data[0]).toEqual(['Job', '法兰 "A-1", left']);
});

test('the PDF has a summary and a page for each distinct sheet, and a font for Cyrillic', async () => {
  const pages = readPdf(await reportPdf(report('Щит')));
  expect(pages).toHaveLength(3);
  expect(pages[1].text).toContain('Щит');
});

test('scripts that the font lacks are shown by picture, or else spelled out', () => {
  const room = { fontSize: 10, width: 100 };
  expect(foreignLines(report('法兰\nØ8'))).toEqual(['法兰 Ø8', 'Job: 法兰 Ø8']);
  expect(foreignLines(report('Łącznik Щит Ωμέγα'))).toEqual([]);
  const pictures = new Map([['法兰 Ø8', { png: 'picture', width: 2, height: 1 }]]);
  expect(pdfText('法兰\nØ8', room, pictures)).toEqual({ image: 'picture', fit: [20, 10] });
  expect(pdfText('法兰 Ø8', room, new Map())).toMatchObject({ text: 'FaLan Ø8' });
});
