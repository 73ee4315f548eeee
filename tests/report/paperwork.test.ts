import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { reportCsv } from '../../src-core/formats/report/csv';
import { LABEL_STOCK } from '../../src-core/formats/report/labels';
import { reportPdf } from '../../src-core/formats/report/pdf';
import { printoutOf } from '../../src-core/formats/report/printout';
import { buildReport } from '../../src-core/formats/report/report';
import { lengthText, numbersText } from '../../src-core/formats/report/wording';
import { markCut, setSpoilt } from '../../src-core/production/cuts';
import { recordExport } from '../../src-core/production/exports';
import { jobSheets } from '../../src-core/production/job-sheets';
import { crowded, twoOrders } from './jobs';
import { readPdf } from './pdf-content';

const NOON = new Date(2031, 2, 4, 12).getTime();
const reportOf = ({ job, layout, production }, options = {}) =>
  buildReport(job, layout, { unit: 'mm', production, time: NOON, hourlyRate: 60, ...options });
const pagesOf = async (report, choice) => readPdf(await reportPdf(report, new Map(), choice));

/** Both sheets are exported, and one copy of the first is cut, with a foot spoilt. */
function underWay() {
  const state = twoOrders();
  const files = [0, 1].map((i) => ({
    name: `plates-${i + 1}.dxf`,
    bytes: new Uint8Array(),
    sheets: [i],
    warnings: [],
  }));
  const cut = markCut({ ...state, production: recordExport(state, jobSheets(state), files, NOON) }, 1, 1, NOON);
  return setSpoilt(cut, cut.production.cuts[0].id, [1], true);
}

test('inch fractions and fine gaps are not rounded away', () => {
  const state = twoOrders({ spacing: 0.125 * 25.4, margin: (3 / 16) * 25.4 });
  expect(reportOf(state, { unit: 'in' }).basis).toContain('Spacing 0.125 in, margin 0.1875 in.');
  expect([0.125, 10.0625, 0.004, 39.37008].map((inches) => lengthText(25.4 * inches, 'in')).join(' ')).toBe(
    '0.125 10.0625 0.004 39.37',
  );
  expect(lengthText(0.25, 'mm')).toBe('0.25');
});

test('runs of sheet numbers are shortened', () => {
  expect(numbersText([8, 1, 5, 6, 7, 2, 5, 11])).toBe('1, 2, 5–8, 11');
});

test('a sheet’s page has its date, file, state, material, stock and orders, and no page for the floor has a price', async () => {
  const report = reportOf(underWay());
  const [list, first, second] = await pagesOf(report, { kind: 'floor' });
  const wanted = ['Sheet 1 of 2: cut 1 more time', '2031-03-04', 'plates-1.dxf', '1 of 2 cut', 'Steel 2 mm'];
  for (const text of [...wanted, '1000 × 500 mm', 'A-17 · Acme', 'B-2 · Borg', '3 in all', '1 spoilt'])
    expect(first.text).toContain(text);
  expect(second.text).toContain('Exported');
  expect(first.content.match(/ 12 12 re/g)).toHaveLength(2);

  const price = /cost|price|rate|\d\.\d\d/i;
  const others = [...(await pagesOf(report, { kind: 'orders' })), ...(await pagesOf(report, { kind: 'labels' }))];
  for (const { text } of [list, first, second, ...others]) expect(text).not.toMatch(price);
  expect((await pagesOf(report, { kind: 'quote' }))[0].text).toMatch(price);
});

test('numbers last when a part is removed and a sheet is cut', () => {
  const cut = markCut(twoOrders(), 2, 1, NOON);
  const report = reportOf({ ...cut, job: { ...cut.job, parts: cut.job.parts.slice(1) } });
  expect(report.sheets.map(({ title, checklist }) => [title, checklist.map(({ number }) => number)])).toEqual([
    [expect.stringMatching(/^Sheet [13]\b.*: cut 2 times$/), [2]],
    [expect.stringMatching(/^Sheet 2\b.*: already cut/), [1]],
  ]);
  expect(report.sheets[0].drawings().whole.svg).toContain('>2</text>');
  expect(printoutOf(report, { kind: 'floor', sheets: 'to-cut' }).sheets).toEqual([report.sheets[0]]);
});

test('orders show what is cut and what remains, the soonest due first', () => {
  const [{ columns, rows }] = reportOf(underWay()).orders.tables;
  expect([columns.map(({ heading }) => heading), ...rows]).toEqual([
    ['Order', 'Customer', 'Due', 'On sheets', 'Ordered', 'Cut', 'Remaining', 'Not on a sheet', 'Spoilt'],
    ['B-2', 'Borg', '2031-03-01', '1', 4, 1, 3, 1, 1],
    ['A-17', 'Acme', '2031-03-09', '1, 2', 3, 1, 2, 0, 0],
  ]);
});

test('the CSV starts as the first release wrote it, and the new tables follow', () => {
  const text = new TextDecoder().decode(reportCsv(reportOf(twoOrders())));
  const titles = Papa.parse<string[]>(text).data.flatMap((row) => (row.length === 1 && row[0]) || []);
  expect(titles).toEqual([
    ...['Material needed', 'Parts', 'Sheets (figures for one copy)', 'Parts on sheet 1', 'Parts on sheet 2'],
    ...['Material to fetch', 'Sheets and their files', 'Progress by order', 'Parts by order'],
    ...['Quote by order', 'Quote by part', 'Quote for one piece', 'Rates of the quote'],
  ]);
  expect(text).toContain(
    'No.,Part,Size,Ordered,Placed,Cut length each (m),Pierces each\r\n1,Lid,400 × 400 mm,3,3,1.6,1',
  );
});

test('the paper follows the unit unless it is chosen, and only labels are upright', async () => {
  const size = async (unit, choice) => (await pagesOf(reportOf(twoOrders(), { unit }), choice))[0].size;
  expect(await size('mm', { kind: 'orders' })).toEqual([842, 595]);
  expect(await size('in', { kind: 'orders' })).toEqual([792, 612]);
  expect(await size('in', { kind: 'labels', paper: 'A4' })).toEqual([595, 842]);
});

test('there is a label for each good piece, or for each part of a sheet', () => {
  const labels = (choice) => printoutOf(reportOf(underWay()), { kind: 'labels', ...choice }).labelPages.flat();
  expect(labels({}).map(({ name }) => name)).toEqual(['Lid', 'Lid', 'Foot', 'Foot', 'Foot', 'Lid']);
  expect(labels({ labelsFor: 'part', sheets: 1 }).map(({ lines }) => lines)).toEqual([
    ['A-17 · Acme', 'Steel 2 mm', 'Job: Plates', 'Sheet 1, 2 pieces'],
    ['B-2 · Borg', 'Steel 2 mm', 'Job: Plates', 'Sheet 1, 3 pieces'],
  ]);
});

test.each(['A4', 'Letter'] as const)('labels lie in the middle of %s, and run on to a second page', async (paper) => {
  const { columns, rows, width, height } = LABEL_STOCK[paper];
  const report = reportOf(crowded(columns * rows + 1, 2, 50));
  const pages = await pagesOf(report, { kind: 'labels', paper });
  expect(pages.map(({ text }) => text.match(/piece/g)!.length)).toEqual([columns * rows, 1]);
  const [full] = printoutOf(report, { kind: 'labels', paper }).labelPages;
  const [first, last] = [full[0], full.at(-1)!];
  expect(Math.abs(first.x + last.x + width - pages[0].size[0])).toBeLessThan(1);
  expect(Math.abs(first.y + last.y + height - pages[0].size[1])).toBeLessThan(1);
});

test('thousands of labels are refused, with the way out', () => {
  const { job, layout, production } = twoOrders({ sets: 1000 });
  const many = { ...layout, sheets: layout.sheets.map((sheet) => ({ ...sheet, count: 1000 * sheet.count })) };
  const report = reportOf({ job, layout: many, production });
  expect(() => printoutOf(report, { kind: 'labels' })).toThrow(/7000 labels.*for each part/);
  expect(printoutOf(report, { kind: 'labels', labelsFor: 'part' }).labelPages.flat()).toHaveLength(3);
});
