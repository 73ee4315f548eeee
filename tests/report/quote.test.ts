import { expect, test } from 'vitest';
import { sumOf } from '../../src-core/collections';
import { NO_CUTTING_SETTINGS } from '../../src-core/cutting/settings';
import { STARTING_MACHINES } from '../../src-core/cutting/machine';
import { buildReport } from '../../src-core/formats/report/report';
import { layoutMetrics } from '../../src-core/job/metrics';
import { markCut, setSpoilt } from '../../src-core/production/cuts';
import { wholeCents } from '../../src-core/quote/cents';
import { quoteJson } from '../../src-core/quote/quote-json';
import { Random } from '../../src-core/random';
import { at, jobFor, layoutOf, plate } from '../canvas/plates';
import { sheetStock, stateOf, twoOrders } from './jobs';

const RATES = { hourlyRate: 60, cutting: { speed: 1000, pierceSeconds: 6 } };
const quote = (state, rates = {}) => JSON.parse(JSON.stringify(quoteJson(state, { ...RATES, ...rates })));
const cents = (amount: number) => Math.round(100 * amount);

test('a job that can be worked out by hand', () => {
  // Three sheets at 50 give 0.48 m² of lids and 0.16 m² of feet, and a minute of cutting costs 1.
  const { parts, orders, ...total } = quote(twoOrders());
  expect(total).toMatchObject({ quantity: 7, materialCost: 150, scrapCost: 86, machineCost: 8.7, totalCost: 158.7 });
  expect(total.kilograms).toBeCloseTo(0.64 * 2 * 7.85);
  expect(parts[0]).toMatchObject({ name: 'Lid', quantity: 3, materialCost: 112.5, machineCost: 5.1 });
  expect(parts[0].each).toMatchObject({ materialCost: 37.5, scrapCost: 21.5, machineCost: 1.7, totalCost: 39.2 });
  expect(parts[0].each.seconds).toBeCloseTo(102);
  expect(orders.map(({ order, customer, totalCost }) => [order, customer, totalCost])).toEqual([
    ['A-17', 'Acme', 117.6],
    ['B-2', 'Borg', 41.1],
  ]);
});

test('credited offcuts leave the parts, and still make up the price of the sheets', () => {
  // Two offcuts of 375 × 500 and one of 585 × 500.
  expect(quote(twoOrders(), { creditOffcuts: true })).toMatchObject({ materialCost: 83.25, offcutCredit: 66.75 });
});

test('stock with no price of its own is priced by weight', () => {
  const stock = sheetStock(1000, 500, { material: 'Slate', thickness: 10 });
  const materials = [{ material: 'slate', thickness: null, density: 2000, pricePerKg: 3, speed: 500 }];
  const { materialCost, kilograms, seconds } = quote(twoOrders({ stock, materials }));
  expect(materialCost).toBe(3 * 10 * 3);
  expect(kilograms).toBeCloseTo(12.8);
  expect(seconds).toBeCloseTo(8 * 120 + 7 * 6);
});

test('the hourly rate is the machine’s unless one is given', () => {
  const machine = { ...STARTING_MACHINES[0], hourlyRate: 120 };
  const state = twoOrders({ cutting: { ...NO_CUTTING_SETTINGS, machine } });
  expect([quote(state, { hourlyRate: undefined }).machineCost, quote(state).machineCost]).toEqual([17.4, 8.7]);
});

test('what is not set is unknown, never free, and the quote says so', () => {
  const state = twoOrders({ stock: sheetStock(1000, 500) });
  const unknown = { kilograms: null, materialCost: null, machineCost: null, totalCost: null };
  expect(quote(state, { hourlyRate: null })).toMatchObject({ ...unknown, parts: [unknown, unknown] });
  const job = { ...state.job, sets: 2 };
  expect(buildReport(job, state.layout, { unit: 'mm' }).quote.cautions).toEqual([
    'The quote leaves out 7 parts on no sheet.',
    'No price is set for the unnamed material, 1000 × 500 mm.',
    'No thickness is set for the unnamed material.',
    'No density is set for the unnamed material.',
    'No hourly rate is set for the machine.',
  ]);
});

test('cutting changes no price, and a spoilt piece is paid for by the good ones', () => {
  const cut = markCut(twoOrders(), 1, 2, 0);
  expect(quote(cut)).toEqual(quote(twoOrders()));
  const { parts, totalCost } = quote(setSpoilt(cut, cut.production.cuts[0].id, [1], true));
  expect(totalCost).toBe(158.7);
  expect(parts[1]).toMatchObject({ quantity: 3, materialCost: 30, machineCost: 3.6 });
});

test('rates that are entered after cutting reach the cut sheets', () => {
  const cut = markCut(twoOrders({ stock: sheetStock(1000, 500, { material: 'Steel', thickness: 2 }) }), 1, 2, 0);
  expect(quote({ ...cut, job: { ...cut.job, stock: twoOrders().job.stock } }).materialCost).toBe(150);
  const materials = [{ material: 'Steel', thickness: 2, pricePerKg: 2 }];
  expect(quote({ ...cut, job: { ...cut.job, materials } }).materialCost).toBe(47.1);
});

test('odd cents go to the largest remainders', () => {
  expect(wholeCents([1 / 3, 1 / 3, 1 / 3])).toEqual([34, 33, 33]);
  expect(wholeCents([0.004, 0.007, 0, 0.29])).toEqual([0, 1, 0, 29]);
});

test('parts and orders add up to the cent, and to the price of the sheets', () => {
  const random = new Random(7);
  const between = (least: number, most: number) => least + (most - least) * random.next();
  for (let trial = 0; trial < 60; trial++) {
    const parts = Array.from({ length: 9 }, (_, id) =>
      plate(id, between(5, 90), between(5, 400), { order: random.pick(['', 'A', 'B']), thickness: 1 + (id % 2) }),
    );
    const sheet = (i: number): [number, ...ReturnType<typeof at>[]] => [
      random.pick([1, 2, 7]),
      ...Array.from({ length: 6 }, (_, k) => at(random.pick([0, 2, 4, 6]) + (i % 2), 10 + 100 * k, 10)),
    ];
    const layout = layoutOf(...[0, 1, 2].map(sheet));
    const job = jobFor(layout, parts, { stock: sheetStock(1000, 500, { cost: cents(between(1, 300)) / 100 }) });
    const result = quote(stateOf(job, layout), { hourlyRate: between(1, 200), creditOffcuts: trial % 2 === 1 });
    for (const key of ['materialCost', 'scrapCost', 'machineCost', 'totalCost'])
      for (const lines of [result.parts, result.orders])
        expect(sumOf(lines, (line: object) => cents(line[key]))).toBe(cents(result[key]));
    for (const line of result.parts) {
      expect(cents(line.materialCost) + cents(line.machineCost)).toBe(cents(line.totalCost));
      expect(cents(line.each.totalCost * line.quantity)).toBe(cents(line.totalCost));
    }
    expect(cents(result.materialCost) + cents(result.offcutCredit)).toBe(cents(layoutMetrics(job, layout).cost!));
    expect(cents(result.machineCost)).toBe(cents((result.seconds * result.hourlyRate) / 3600));
  }
});

test('a shared edge is charged once', () => {
  const layout = layoutOf([1, at(0, 10, 10), at(0, 110.2, 10)]);
  const cutting = { ...NO_CUTTING_SETTINGS, kerf: 0.2, commonLines: true };
  const job = jobFor(layout, [plate(0, 100, 100)], { cutting });
  const { seconds } = quote(stateOf(job, layout), { cutting: { speed: 6000, pierceSeconds: 0 } });
  expect(seconds).toBeCloseTo(7, 1);
});
