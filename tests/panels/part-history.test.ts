import { expect, test } from 'vitest';
import { createPart, type Part, rectangleGeometry } from '../../src-core/job/part';
import { earlierPartsOf, mergeEarlierParts, readEarlierPart } from '../../src-core/part-history/earlier-parts';
import { partSearch } from '../../src-core/part-history/part-search';

const part = (name: string, settings: Partial<Part> = {}) => createPart(3, name, rectangleGeometry(200, 100), settings);

test('a part is kept once, with every order it was made for, and comes back free of them', () => {
  const lid = (order: string) =>
    part('lid', { order, due: '2030-01-02', quantity: 9, mirror: true, material: 'Brass' });
  const merged = mergeEarlierParts(earlierPartsOf([lid('B')], 'June'), earlierPartsOf([part('base'), lid('A')], 'May'));
  expect(merged.map(({ name, usedFor }) => [name, ...usedFor].join())).toEqual(['lid,B,June,A,May', 'base,May']);
  expect(readEarlierPart(merged[0])).toEqual(part('lid', { id: 0, mirror: true, material: 'Brass' }));
  expect(readEarlierPart({ ...merged[0], stored: merged[0].stored.slice(0, -9) })).toBeNull();
});

test('the history is bounded, and the longest unused parts go', () => {
  const [template] = earlierPartsOf([part('')], '');
  const many = Array.from({ length: 20 }, (_, i) => ({ ...template, name: `${i}`, stored: ' '.repeat(900_000) }));
  const kept = mergeEarlierParts(many.slice(0, 3), many.slice(3));
  expect(kept.map(({ name }) => name).join('')).toBe('01234567');
});

test.each([
  ['LID acme', 'mm', true],
  ['lid base', 'mm', false],
  ['203x102', 'mm', true],
  ['101.6 × 203.2 mm', 'mm', true],
  ['203', 'mm', true],
  ['203x203', 'mm', false],
  ['8x4', 'in', true],
  ['8x4', 'mm', false],
  ['8x4in lid', 'mm', true],
  ['4471', 'mm', true],
] as const)('a search for "%s" in %s finds the lid: %s', (query, unit, found) => {
  expect(partSearch(query, unit)({ text: 'Lid PO-4471 Acme', length: 203.2, width: 101.6 })).toBe(found);
});
