import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { readJobFile } from '../../src-core/formats/job-file';
import { gapsFor } from '../../src-core/job/job';
import { partNumber, rectangleGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { cutFromOtherMaterial, markCut, undoCut } from '../../src-core/production/cuts';
import { editedJob, newParts, repeatedJob } from '../../src-core/production/edits';
import { withLogged, withLostExports } from '../../src-core/production/export-log';
import { recordExport, withdrawnFiles } from '../../src-core/production/exports';
import { jobSheets } from '../../src-core/production/job-sheets';
import { cutsLostFromJob, postCuts, withLostCuts } from '../../src-core/production/ledger';
import { EMPTY_LIBRARY, LIBRARY_MIGRATIONS, librarySchema, withStock } from '../../src-core/production/library';
import { servingRemnants, stockDifferences } from '../../src-core/production/library-check';
import { DEFAULT_NAME_PATTERN, fileNameFor, patternProblem } from '../../src-core/production/name-pattern';
import { planOrEmpty } from '../../src-core/production/plan';
import { orderProgress } from '../../src-core/production/progress';
import { trimLayout } from '../../src-core/production/trim';
import { jobText, plate, shopJob, STAINLESS, STEEL } from './shop';

const fixture = (name) => readFileSync(new URL(`../output/fixtures/${name}`, import.meta.url), 'utf8');

function withPart(state, id, change) {
  const parts = state.job.parts.map((part) => (part.id === id ? { ...part, ...change } : part));
  return { ...state, job: { ...state.job, parts } };
}

function trimmed(state) {
  const { job, layout } = planOrEmpty(state);
  return trimLayout(job, layout);
}

describe('a layout is out of date only where it no longer verifies', () => {
  const state = shopJob();
  const withJob = (change) => ({ ...state, job: { ...state.job, ...change } });
  const withSteel = (count) => withJob({ stock: state.job.stock.with(0, { ...state.job.stock[0], count }) });

  it.each([
    ['less spacing', withJob({ spacing: 1 }), [], 0],
    ['more stock', withSteel(50), [], 0],
    ['a higher quantity', withPart(state, 5, { quantity: 4 }), [], 2],
    ['a smaller revision', withPart(state, 4, { geometry: rectangleGeometry(90, 70) }), [], 0],
    ['a revision that meets its neighbour', withPart(state, 4, { geometry: rectangleGeometry(100, 88) }), [2], 1],
    ['more spacing in one material', withJob({ materials: [{ ...STAINLESS, spacing: 12 }] }), [4], 1],
    ['a lower quantity', withPart(state, 0, { quantity: 1 }), [0], 0],
    ['less stock', withSteel(4), [3], 1],
    ['another material', withPart(state, 2, STAINLESS), [2], 1],
  ])('%s', (_, changed, outOfDate, missing) => {
    const result = trimmed(changed);
    expect(result.outOfDate).toEqual(outOfDate);
    expect(result.layout.unplaced.reduce((sum, { count }) => sum + count, 0)).toBe(missing);
  });
});

it('takes a material that only the stock states for its gaps', () => {
  const { job } = shopJob();
  const materials = [{ ...STEEL, spacing: 9 }];
  const unstated = { material: '', thickness: null };
  expect(gapsFor({ ...job, materials, stock: [job.stock[0]] }, unstated)).toEqual({ spacing: 9, margin: 10 });
  expect(gapsFor({ ...job, materials }, unstated)).toEqual({ spacing: 5, margin: 10 });
});

it('never gives a removed part’s number to a new one', () => {
  const { job } = shopJob();
  const [added] = newParts({ job: editedJob(job, { parts: job.parts.slice(0, 2) }) }, [plate(0, 'New', 5, 5)]);
  expect(partNumber(added)).toBe(7);
});

it('counts each order, the soonest due first', () => {
  const first = withPart(shopJob(), 0, { order: 'A', due: '2027-03-01' });
  const state = markCut(withPart(first, 4, { order: 'B', due: '2027-01-05' }), 1, 1, 0);
  expect(orderProgress(state).map(({ order, cut, remaining }) => [order, cut, remaining])).toEqual([
    ['B', 0, 2],
    ['A', 1, 1],
    ['', 0, 5],
  ]);
});

it('finds the parts that were cut before their material changed', () => {
  const state = markCut(shopJob(), 3, 1, 0);
  expect(cutFromOtherMaterial(withPart(state, 4, { material: '' }))).toEqual([]);
  expect(cutFromOtherMaterial(withPart(state, 4, { thickness: 5 }))).toMatchObject([{ placements: [1, 2] }]);
});

it('withdraws a file whose sheet is written again under another name, but not for a picture of it', () => {
  const withdrawnAfter = (...names) => {
    const state = shopJob();
    for (const name of names)
      state.production = recordExport(state, jobSheets(state), [{ name, bytes: new Uint8Array(), sheets: [0] }], 0);
    return withdrawnFiles(state).map(({ name }) => name);
  };
  expect(withdrawnAfter('a.dxf', 'a.svg', 'a.dxf')).toEqual([]);
  expect(withdrawnAfter('a.dxf', 'b.dxf')).toEqual(['a.dxf']);
});

it('gives an older copy of a job the exports of its sheets, and keeps it from the numbers of others', () => {
  const state = shopJob();
  const files = [0, 1].map((i) => ({ name: `${i + 1}.dxf`, bytes: new Uint8Array(), sheets: [i] }));
  const log = withLogged([], recordExport(state, jobSheets(state), files, 0), ['1.dxf', '2.dxf']);
  const [first, second, ...rest] = state.layout.sheets;
  const older = { ...state, layout: { sheets: [first, ...rest, second], unplaced: [] } };
  const { production, foreign } = withLostExports(older, log);
  const reopened = readJobFile('a', jobText({ ...older, production }));
  expect(foreign).toEqual(['2.dxf']);
  expect(jobSheets(reopened).map(({ number, file }) => file ?? number)).toEqual(['1.dxf', 3, 4, 5, 6]);
  expect(withLostExports(reopened, log)).toEqual({ production: reopened.production, foreign: [] });
});

describe('the library', () => {
  const state = shopJob();
  const remnant = (id, length, width, settings) =>
    createStock(id, { kind: 'remnant', shape: { outline: rectanglePath(length, width), holes: [] } }, settings);
  const library = { ...EMPTY_LIBRARY, stock: state.job.stock };

  it('opens from version 1', () => {
    expect(librarySchema.parse(LIBRARY_MIGRATIONS[0](state.job.stock))).toEqual(library);
  });

  it('counts a sheet once when it is marked again in an older copy of the job, and twice in a repeat', () => {
    const once = postCuts(library, markCut(state, 2, 1, 0).production).library;
    expect(once.stock.map(({ name, count }) => [name, count])).toEqual([
      ['', 8],
      ['', 4],
      ['Offcut OC-1 of PO-17', 1],
    ]);
    expect(cutsLostFromJob(once, state.production)).toMatchObject([{ sheet: 2 }]);
    expect(postCuts(once, markCut(state, 2, 1, 5).production)).toMatchObject({
      library: once,
      postings: [{ kind: 'known' }],
    });
    const repeat = { ...repeatedJob(state, 'PO-18', 'other'), layout: state.layout };
    expect(postCuts(once, markCut(repeat, 2, 1, 5).production).library.stock[0].count).toBe(7);
  });

  it('gives an older copy of a job the cuts of the sheets that it has', () => {
    const { library: after } = postCuts(library, markCut(markCut(state, 1, 2, 7), 2, 1, 8).production);
    const restored = withLostCuts(state, after);
    expect(jobSheets(restored).map(({ left }) => left)).toEqual([0, 0, 1, 1, 1]);
    expect([restored.production.unposted, cutsLostFromJob(after, restored.production)]).toEqual([[], []]);
    const reordered = { ...state, layout: { ...state.layout, sheets: state.layout.sheets.toReversed() } };
    expect(withLostCuts(reordered, after)).toBe(reordered);
  });

  it('loses a remnant that is cut, tells other jobs so, and has it back when the cut is undone', () => {
    const piece = remnant(0, 720, 500, { ...STEEL, name: 'Behind the door' });
    const job = { ...state.job, stock: [piece, state.job.stock[1]] };
    const cut = markCut({ ...state, job }, 2, 1, 0);
    const after = postCuts({ ...EMPTY_LIBRARY, stock: [piece] }, cut.production).library;
    expect(after.stock).toEqual([]);
    expect(stockDifferences(job, after)).toEqual([{ stock: piece, inLibrary: 0 }]);
    expect(postCuts(after, undoCut(cut, 2).production).library).toMatchObject({ stock: [piece], gone: [], ledger: [] });
  });

  it('tells a job of stock that was deleted, and not of stock that it never had', () => {
    expect(stockDifferences(state.job, EMPTY_LIBRARY)).toEqual([]);
    expect(stockDifferences(state.job, withStock(library, [library.stock[0]]))).toMatchObject([{ stock: { id: 1 } }]);
  });

  it('offers the smallest remnant of the right material that takes what is wanted', () => {
    const stock = [remnant(0, 900, 500, STEEL), remnant(1, 100, 250, STEEL), remnant(2, 250, 130, STEEL)];
    const offered = (wanted) =>
      servingRemnants(state.job, new Map(wanted), { ...EMPTY_LIBRARY, stock }).map(({ id }) => id);
    expect([offered([[4, 2]]), offered([[4, 30]]), offered([[5, 1]])]).toEqual([[2], [0], []]);
  });
});

describe('a file name', () => {
  const state = withPart(shopJob(), 0, { order: 'A/7' });
  const nameOf = (from, pattern, jobName = 'PO-17') =>
    fileNameFor([jobSheets(from)[0]], { pattern, jobName, options: DEFAULT_EXPORT }, from.production);

  it('follows the pattern, and keeps what the operator typed out of the path', () => {
    expect(nameOf(state, DEFAULT_NAME_PATTERN)).toBe('PO-17_sheet-01_1000x500mm_x2_Steel_3mm.dxf');
    expect(nameOf(state, '{job}-{order}-{number}', '../$&{size}')).toBe('$&{size}-A 7-01.dxf');
    expect(['{job}', '{number}{date}', 'a/{number}', '{number}'].map((one) => !patternProblem(one))).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  it('is not used again for another number of copies', () => {
    const file = { name: '01.dxf', bytes: new Uint8Array(), sheets: [0] };
    const exported = { ...state, production: recordExport(state, jobSheets(state), [file], 0) };
    expect(nameOf(markCut(exported, 1, 1, 0), '{number}')).toBe('01.dxf');
    const fewer = withPart(exported, 0, { quantity: 1 });
    expect(nameOf({ ...fewer, layout: trimmed(fewer).layout }, '{number}')).toBe('01_v2.dxf');
  });
});

describe('a job file', () => {
  it('of version 1 keeps the numbers that its paperwork had', () => {
    const data = JSON.parse(fixture('version-1.nestwright'));
    data.job.parts.shift();
    const { job, layout, production } = readJobFile('a', JSON.stringify(data));
    expect(job.parts.map(partNumber)).toEqual([1, 2]);
    expect(newParts({ job, production }, job.parts).map(partNumber)).toEqual([4, 5]);
    expect(layout.sheets).toMatchObject([{ number: 1, placements: { length: 2 } }]);
    expect(production).toMatchObject({ sheets: [{ number: 1 }], cuts: [], files: [] });
  });

  it('of version 2 opens with its cuts and its old revision', () => {
    const state = readJobFile('a', fixture('version-2.nestwright'));
    const [first, second] = jobSheets(state);
    expect([first.stage, first.left, first.cuts[0].spoilt, second.stage]).toEqual(['exported', 1, [0], 'cut']);
    expect(second.job.parts[0].geometry).toEqual(rectangleGeometry(690, 470));
    expect(state.job.parts[1].geometry).toEqual(rectangleGeometry(600, 400));
  });

  it.each([
    [(production) => production.geometries.pop(), 'its record of sheet 2 is incomplete'],
    [(production) => production.sheets.pop(), 'its record of sheet 2 is missing'],
    [(production) => (production.cuts = 3), 'production.cuts is missing or not a list'],
  ])('with damaged records is refused (%#)', (damage, cause) => {
    const data = JSON.parse(jobText(markCut(shopJob(), 2, 1, 0)));
    damage(data.production);
    expect(() => readJobFile('a', JSON.stringify(data))).toThrow(`a is damaged: ${cause}`);
  });
});
