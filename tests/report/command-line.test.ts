import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ensureBuilt } from '../../build/bundles.mjs';
import { at, jobFor, layoutOf, plate } from '../canvas/plates';
import { workshop } from '../output/cli';
import { jobFileOf, sheetStock, stateOf, twoOrders } from './jobs';
import { readPdf } from './pdf-content';

beforeAll(() => ensureBuilt());

const NEST = 'nest j.nestwright --as-saved';
const shopWith = (state) => workshop({ 'j.nestwright': jobFileOf(state) });
const unpriced = () => shopWith(twoOrders({ stock: sheetStock(1000, 500, { material: 'Steel', thickness: 2 }) }));

test('the options give the rates, and every report is written', async () => {
  const shop = unpriced();
  const rates = '--price-by-weight steel:2=2 --price-by-weight 9 --density Steel=8 --speed 1000 --pierce-time 6';
  const reports = '--report r.pdf --floor-report f.pdf --order-report o.csv --quote q.json --part-labels l.pdf';
  const { status, json } = await shop.run(
    `${NEST} --json --out cut --hourly-rate 60 --paper letter ${rates} ${reports}`,
  );
  expect(status).toBe(0);
  expect(json.quote).toMatchObject({ materialCost: 48, machineCost: 8.7, totalCost: 56.7 });
  expect(json.metrics.cost).toBeCloseTo(48);
  expect(JSON.parse(shop.read('q.json'))).toEqual(json.quote);
  expect(shop.read('o.csv')).toContain('B-2,Borg,2031-03-01,1,4,0,4');
  const pages = (name) => readPdf(readFileSync(join(shop.cwd, name)));
  expect(pages('r.pdf')[1].text).toContain('56.70');
  expect(pages('f.pdf')[1]).toMatchObject({ size: [792, 612], text: expect.stringContaining(json.sheets[0].file) });
  expect(pages('l.pdf')[0].text).toContain('piece 4 of 4');
});

test('with --units in, the rates are by the pound and the inch', async () => {
  const rates = '--density 0.25 --price-by-weight 2 --speed 100 --pierce-time 0';
  const { quote } = (await unpriced().run(`${NEST} --json --units in ${rates}`)).json;
  expect(quote.materialCost).toBeCloseTo(((3 * 1000 * 500 * 2) / 25.4 ** 3) * 0.25 * 2, 2);
  expect(quote.seconds).toBeCloseTo((60 * 8000) / 2540);
});

test.each([
  ['--density 7850', 'g/cm³'],
  ['--speed Brass=900', 'no such material'],
  ['--part-labels l.csv', 'must end in .pdf'],
])('%s is refused', async (words, reason) => {
  expect(await unpriced().run(`${NEST} ${words}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});

test.skipIf(process.platform === 'win32')('SIGTERM stops a PDF, and leaves no part of it', async () => {
  const layout = layoutOf([4000, at(0, 10, 10)]);
  const shop = shopWith(stateOf(jobFor(layout, [plate(0, 100, 100)]), layout));
  const { child, ended } = shop.start(`${NEST} --part-labels l.pdf`);
  child.stderr.on('data', (text) => text.includes('Writing l.pdf') && child.kill('SIGTERM'));
  expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining('Not written: l.pdf') });
  expect(existsSync(join(shop.cwd, 'l.pdf'))).toBe(false);
});
