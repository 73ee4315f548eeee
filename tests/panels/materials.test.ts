import { expect, test } from 'vitest';
import { createStock } from '../../src-core/job/stock';
import { valuesFor, withRemembered, withValues } from '../../src-core/materials/material-settings';
import { usualDensity } from '../../src-core/materials/usual-density';
import { stockPrice } from '../../src-core/materials/weight';

const steel = (thickness: number | null) => ({ material: 'Steel', thickness });

test("a thickness's own values come before those of any thickness, and cleared ones leave no trace", () => {
  const list = withValues(withValues([], steel(null), { spacing: 4, margin: 9 }), steel(3), { spacing: 0 });
  expect(valuesFor(list, { material: ' steel', thickness: 3 })).toEqual({ spacing: 0, margin: 9, density: 7850 });
  expect(valuesFor(list, steel(5)).spacing).toBe(4);
  expect(withValues(list, steel(3), { spacing: undefined })).toEqual([list[0]]);
});

test('a job takes what is remembered for its new materials, and keeps what it has', () => {
  const remembered = [3, 5, 8, null].map((thickness) => ({ ...steel(thickness), spacing: 1 }));
  const held = [{ ...steel(3), spacing: 6 }];
  expect(withRemembered(held, remembered, [steel(3), steel(5)])).toEqual([held[0], remembered[1], remembered[3]]);
  expect(withRemembered(held, remembered, [{ material: 'Brass', thickness: 3 }])).toBe(held);
});

test.each([
  ['Stainless steel', 7900],
  ['SS304', 7900],
  ['SS400', 7850],
  ['Mild steel', 7850],
  ['S355J2', 7850],
  ['Aluminum 5052', 2700],
  ['Galvalume steel', 7850],
  ['Glass', undefined],
])('%s usually weighs %s kg a cubic metre', (name, density) => expect(usualDensity(name)).toBe(density));

test('stock with no price of its own is priced by weight, a roll by the metre', () => {
  const list = [{ ...steel(2), density: 8000, pricePerKg: 1.5 }];
  const sheet = { kind: 'sheet', length: 2000, width: 1000 } as const;
  expect(stockPrice(list, createStock(0, sheet, steel(2)))).toBeCloseTo(48);
  expect(stockPrice(list, createStock(0, { kind: 'roll', width: 500 }, steel(2)))).toBeCloseTo(12);
  expect(stockPrice(list, createStock(0, sheet), steel(2))).toBeCloseTo(48);
  expect(stockPrice(list, createStock(0, sheet, { ...steel(2), cost: 0 }))).toBe(0);
  expect(stockPrice(list, createStock(0, sheet, steel(3)))).toBeNull();
});
