import { expect, test } from 'vitest';
import { createJob } from '../../src-core/job/job';
import { createPart, rectangleGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { jobPacker, jobUnpacker } from '../../src-renderer/background/packed-job';
import { savingOver } from '../../src-renderer/nesting/saving';
import { compareScores, scoreOf } from '../../src-renderer/nesting/score';
import { sameOrder, withChanged } from '../../src-renderer/state/draft';
import { materialsWithoutStock, partsOfOpenMaterial } from '../../src-renderer/stock/materials';

const parts = [0, 1].map((id) => createPart(id, `Part ${id}`, rectangleGeometry(100 + id, 100)));
const job = createJob({ parts, stock: [createStock(0, { kind: 'sheet', length: 1000, width: 100 })] });
const at = (part: number, x: number) => ({ part, x, y: 0, rotation: 0, mirrored: false });
const sheet = (...placements: ReturnType<typeof at>[]) => ({ stock: 0, count: 1, placements });

test('a search goes on through a change of names and prices, and of nothing else', () => {
  const withPart = (change: object) => ({ ...job, parts: withChanged(parts, [1], change) });
  const withStock = (change: object) => ({ ...job, stock: withChanged(job.stock, [0], change) });
  for (const same of [withPart({ name: 'Lid' }), withStock({ cost: 9 }), { ...job, name: 'New' }])
    expect(sameOrder(job, same)).toBe(true);
  const changes = [{ quantity: 2 }, { mirror: true }, { thickness: 3 }, { geometry: rectangleGeometry(5, 5) }];
  for (const other of [...changes.map(withPart), withStock({ count: 1 }), { ...job, sets: 2 }, { ...job, margin: 1 }])
    expect(sameOrder(job, other)).toBe(false);
});

test('a complete order beats fewer sheets, and fewer sheets beat a larger offcut', () => {
  const ranked = [
    { sheets: [sheet(at(0, 0), at(1, 100))], unplaced: [] },
    { sheets: [sheet(at(0, 0), at(1, 800))], unplaced: [] },
    { sheets: [sheet(at(0, 0)), sheet(at(1, 0))], unplaced: [] },
    { sheets: [sheet(at(0, 0))], unplaced: [{ part: 1, count: 1, reason: '' }] },
  ].map((layout) => scoreOf({ job, layout }));
  expect(ranked.toReversed().sort(compareScores)).toEqual(ranked);
});

test('a saving is measured from the layout shown, if that places as many parts', () => {
  const [apart, together] = [[sheet(at(0, 0), at(1, 500))], [sheet(at(0, 0), at(1, 100))]].map((sheets) =>
    scoreOf({ job, layout: { sheets, unplaced: [] } }),
  );
  expect(savingOver(apart, together)).toBeCloseTo(400 * 100);
  expect(savingOver({ ...apart, missing: 1 }, together)).toBe(0);
  expect(savingOver(null, together)).toBe(0);
});

test('stock of any material serves one material, and is questioned for two', () => {
  const steel = { ...job, parts: withChanged(parts, [0, 1], { material: 'Steel' }) };
  expect(materialsWithoutStock(steel)).toEqual([]);
  const mixed = { ...steel, parts: withChanged(steel.parts, [1], { material: 'Brass' }) };
  expect(materialsWithoutStock(mixed).map(({ material }) => material)).toEqual(['Steel', 'Brass']);
});

test('a part is questioned when stock of two materials or thicknesses suits it', () => {
  const open = (part: object, ...kinds: object[]) => {
    const stock = kinds.map((kind, id) => createStock(id, job.stock[0].form, kind));
    return partsOfOpenMaterial({ ...job, parts: [{ ...parts[0], ...part }], stock }).length > 0;
  };
  const [steel, brass] = [{ material: 'Steel' }, { material: 'Brass' }];
  expect(open({}, steel, brass)).toBe(true);
  expect(open(steel, { ...steel, thickness: 3 }, { ...steel, thickness: 5 })).toBe(true);
  expect(open(steel, steel, brass)).toBe(false);
  expect(open({}, steel, { ...steel, thickness: 3 }, {})).toBe(false);
  expect(open({ quantity: 0 }, steel, brass)).toBe(false);
});

test('geometry goes to the worker once, and the job arrives whole', () => {
  const [pack, unpack] = [jobPacker(), jobUnpacker()];
  const added = createPart(2, 'New', rectangleGeometry(7, 7));
  const jobs = [job, { ...job, parts: [parts[1], added] }, { ...job, parts: [added, parts[0]] }];
  const parcels = structuredClone(jobs.map(pack));
  expect(parcels.map(unpack)).toEqual(jobs);
  expect(parcels[1].parts.map(({ geometry }) => geometry)).toEqual([1, added.geometry]);
});
