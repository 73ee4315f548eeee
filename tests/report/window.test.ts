import { afterAll, beforeAll, expect, test } from 'vitest';
import { markCut } from '../../src-core/production/cuts';
import { meetApp, type Operator } from '../journeys/operator';
import { jobFileOf, sheetStock, twoOrders } from './jobs';
import { readPdf } from './pdf-content';

let app: Operator;
beforeAll(async () => {
  app = await meetApp();
  const state = twoOrders({ stock: sheetStock(1000, 500, { material: 'Steel', thickness: 2 }) });
  state.job.parts[1].name = '<b>Foot</b>';
  await app.drop({ name: 'Plates.nestwright', content: jobFileOf(markCut(state, 2, 1, 0)) });
  await app.painted();
  await app.exportFiles();
  await app.button('Report').click();
});
afterAll(() => app.close());

const preview = () => app.page.getByRole('region', { name: 'Report preview' });
const rowsOf = async (name: string) =>
  (await preview().getByRole('table', { name }).getByRole('row').allInnerTexts()).map((row) => row.split('\t'));
const saved = async (name: string) => (await app.download(() => app.button(name).click()))[0];

const show = (pages: string) => app.page.getByRole('radio', { name: pages }).check();

/** The size of each page that Print gives, in points. */
async function printed() {
  const { page } = app;
  await page.evaluate(() => {
    delete document.body.dataset.printed;
    window.print = () => (document.body.dataset.printed = '');
  });
  await app.button('Print').click();
  await page.locator('body[data-printed]').waitFor();
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  return [...pdf.matchAll(/\/MediaBox \[0 0 (\S+) (\S+)\]/g)].map(([, x, y]) => `${Math.round(+x)}x${Math.round(+y)}`);
}

test('the floor’s pages name each sheet’s file and state, have no price, and print in landscape on either paper', async () => {
  await show('Shop floor');
  const [, first, second] = await rowsOf('Sheets and their files');
  expect([first[1], first[4], second[4]]).toEqual([
    expect.stringMatching(/^Plates.*\.dxf$/),
    'Exported',
    'Cut on 1970-01-01',
  ]);
  expect(await preview().innerText()).not.toMatch(/cost|price/i);
  expect(await preview().getByRole('table', { name: 'Parts on sheet 1' }).innerText()).toMatch(/<b>Foot<\/b>\s+B-2/);
  expect(await printed()).toEqual(Array(3).fill('842x595'));

  await app.field('Paper').selectOption('Letter');
  await app.field('Sheets to print').selectOption('Sheets still to cut');
  expect(await printed()).toEqual(Array(2).fill('792x612'));
  const pdf = await saved('Save PDF');
  expect(pdf.name).toBe('Plates report.pdf');
  expect(readPdf(pdf.bytes).map(({ size }) => size.join('x'))).toEqual(Array(2).fill('792x612'));
  await app.hasStored('Letter');
});

test('labels are printed for the pieces of the chosen sheets', async () => {
  await show('Labels');
  await app.field('Sheets to print').selectOption('Sheet 1');
  await app.field('Paper').selectOption('A4');
  expect(await preview().getByRole('listitem').count()).toBe(6);
  await app.field('Labels for').selectOption('A label for each part');
  expect(await preview().getByRole('listitem').count()).toBe(2);
  expect(await printed()).toEqual(['595x842']);
  expect(readPdf((await saved('Save PDF')).bytes)[0].text).toContain('Sheet 1, 4 pieces');
});

test('orders show what is cut and what remains', async () => {
  await show('Orders');
  expect((await rowsOf('Progress by order'))[2]).toEqual(['A-17', 'Acme', '2031-03-09', '1, 2', '3', '1', '2']);
});

test('a quote follows the rates as they are typed, on screen and in its CSV, JSON and PDF', async () => {
  await show('Quote');
  await app.sees('No price is set for Steel 2 mm');
  await app.type("Machine's hourly rate", '60');
  await app.type('Cutting speed (mm/min)', '1000');
  await app.type('Pierce time (seconds)', '6');
  await app.button('Prices and speeds by material').click();
  await app.type('Price of Steel 2 mm', '2');
  await app.button('Done').click();

  const total = ['Total', '', '7', '10.05', '8.70', '47.10', '27.00', '8.70', '55.80'];
  expect((await rowsOf('Quote by order')).at(-1)).toEqual(total);
  expect((await saved('Save CSV')).text).toContain('Total cost,55.80');
  expect(JSON.parse((await saved('Save JSON')).text).totalCost).toBe(55.8);
  expect(readPdf((await saved('Save PDF')).bytes)[0].text).toContain('55.80');
});

test('a name in a script that the PDF’s font lacks is drawn as a picture', async () => {
  await app.page.keyboard.press('Escape');
  // The window's own font has these, so the test needs none of the machine's.
  await app.type('Job name', 'Ḁḃḋ');
  await app.button('Report').click();
  expect((await saved('Save PDF')).text).toContain('/Subtype /Image');
});
