// Random days at a shop. The checks rest on the test's own notes of what was exported and cut.
import { expect, test } from 'vitest';
import { exportSheets } from '../../src-core/formats/export/export-layout';
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { readJobFile } from '../../src-core/formats/job-file';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { partNumber, rectangleGeometry } from '../../src-core/job/part';
import { verifyLayout } from '../../src-core/job/verify';
import { copiesToCut, followCuts, markCut, setSpoilt, undoCut } from '../../src-core/production/cuts';
import { editedJob, newParts } from '../../src-core/production/edits';
import { withLogged, withLostExports } from '../../src-core/production/export-log';
import { recordExport, withdrawnFiles } from '../../src-core/production/exports';
import { jobSheets } from '../../src-core/production/job-sheets';
import { postCuts, withLostCuts, withPosted } from '../../src-core/production/ledger';
import { EMPTY_LIBRARY, librarySchema } from '../../src-core/production/library';
import { DEFAULT_NAME_PATTERN, withShopNames } from '../../src-core/production/name-pattern';
import { adoptLayout, missingPartsRequest } from '../../src-core/production/nesting';
import { planOrEmpty } from '../../src-core/production/plan';
import { partProgress } from '../../src-core/production/progress';
import { isOrderCut } from '../../src-core/production/remaining';
import { placementKey } from '../../src-core/production/same-sheet';
import { trimLayout } from '../../src-core/production/trim';
import { Random } from '../../src-core/random';
import { nestInProcess } from '../solver/nest-in-process';
import { jobText, plate, shopJob, STAINLESS, STEEL } from './shop';

const SEEDS = Number(process.env.PROPERTY_SEEDS ?? 8);
const STEPS = 70;
const ON_THE_RACK = 500;
const QUICK = { work: 0.02 };

const tally = (ids) => ids.reduce((counts, id) => counts.set(id, (counts.get(id) ?? 0) + 1), new Map());
const copiesOf = (sheets) => sheets.flatMap((sheet) => Array(sheet.count).fill(sheet));

/** What the machine would make of a sheet, whatever the order of its parts. */
function imageOf({ job, sheet }) {
  const shape = (id) => job.parts.find((part) => part.id === id).geometry.outline.vertices.map(({ x, y }) => [x, y]);
  return [sheet.stock, sheet.placements.map((one) => `${placementKey(one)} ${shape(one.part)}`).sort()].join();
}

class Shop {
  history;
  step = 0;
  production;
  library;
  log = [];
  saves = [jobText(shopJob())];
  /** The test's own notes. */
  cuts = [];
  numbers = new Map();
  names = new Map();
  partNumbers = new Map();

  constructor(readonly random: Random) {
    const { job, layout, production } = shopJob();
    this.history = [{ job, layout }];
    this.production = production;
    this.library = { ...EMPTY_LIBRARY, stock: job.stock.map((stock) => ({ ...stock, count: ON_THE_RACK })) };
  }

  get state() {
    return { ...this.history[this.step], production: this.production };
  }

  push(change) {
    this.history = [...this.history.slice(0, this.step + 1), { ...this.history[this.step++], ...change }];
  }

  edit(change) {
    this.push({ job: editedJob(this.state.job, change) });
  }

  changePart(change) {
    const chosen = this.random.pick(this.state.job.parts);
    this.edit({ parts: this.state.job.parts.map((part) => (part === chosen ? { ...part, ...change } : part)) });
  }

  changeCuts({ production }) {
    this.history = this.history.map((draft) => followCuts(draft, this.production, production));
    this.production = production;
  }

  post(crash = 'none') {
    if (crash === 'before the library') return;
    this.library = librarySchema.parse(JSON.parse(JSON.stringify(postCuts(this.library, this.production).library)));
    if (crash !== 'after the library') this.production = withPosted(this.production, this.production);
  }

  postOrCrash() {
    const crash = this.random.pick(['none', 'none', 'none', 'none', 'before the library', 'after the library']);
    this.post(crash);
    if (crash !== 'none') ACTIONS.reopen(this);
  }

  side() {
    return 60 + this.random.below(380);
  }
}

const ACTIONS = {
  quantity: (shop) => shop.changePart({ quantity: shop.random.below(6) }),
  revise: (shop) => shop.changePart({ geometry: rectangleGeometry(shop.side(), shop.side()) }),
  material: (shop) => shop.changePart(shop.random.pick([STEEL, STAINLESS])),
  settings: (shop) => shop.edit({ spacing: shop.random.pick([3, 5, 8]), sets: shop.random.pick([1, 1, 2]) }),
  stock: (shop) => shop.edit({ stock: shop.state.job.stock.map((one) => ({ ...one, count: shop.random.below(30) })) }),
  add(shop) {
    const settings = { ...shop.random.pick([STEEL, STAINLESS]), quantity: 1 + shop.random.below(4) };
    const part = plate(0, `Part ${shop.random.below(1e9)}`, shop.side(), shop.side(), settings);
    shop.edit({ parts: [...shop.state.job.parts, ...newParts(shop.state, [part])] });
  },
  remove(shop) {
    const { parts } = shop.state.job;
    if (parts.length > 1) shop.edit({ parts: parts.toSpliced(shop.random.below(parts.length), 1) });
  },
  undo: (shop) => (shop.step = Math.max(0, shop.step - 1 - shop.random.below(4))),
  redo: (shop) => (shop.step = Math.min(shop.history.length - 1, shop.step + 1)),

  placeMissing(shop) {
    const plan = planOrEmpty(shop.state);
    const { layout, outOfDate } = trimLayout(plan.job, plan.layout);
    expect(verifyLayout(plan.job, layout)).toEqual([]);
    for (const [i, sheet] of plan.layout.sheets.entries())
      if (!outOfDate.includes(i)) expect(layout.sheets).toContainEqual(sheet);
    const kept = planOrEmpty({ ...shop.state, layout });
    const request = missingPartsRequest(kept.job, kept.layout, DEFAULT_SEARCH);
    const found = request ? nestInProcess(request.job, QUICK, request.start).layout : kept.layout;
    shop.push({ layout: adoptLayout(kept, shop.production, found) });

    const after = planOrEmpty(shop.state);
    expect(verifyLayout(after.job, after.layout)).toEqual([]);
    const places = (sheets) => tally(copiesOf(sheets).flatMap(({ placements }) => placements.map(placementKey)));
    const now = places(after.layout.sheets);
    for (const [place, count] of places(layout.sheets)) expect(now.get(place)).toBeGreaterThanOrEqual(count);
    expect(JSON.stringify(after.layout)).not.toContain('"locked":true');
  },
  nestAfresh(shop) {
    const plan = planOrEmpty(shop.state);
    if (plan.job.parts.every(({ quantity }) => quantity === 0)) return;
    shop.push({ layout: adoptLayout(plan, shop.production, nestInProcess(plan.job, QUICK).layout) });
  },

  export(shop) {
    const plan = planOrEmpty(shop.state);
    const { outOfDate } = trimLayout(plan.job, plan.layout);
    const sound = jobSheets(shop.state).filter(({ index }) => index !== null && !outOfDate.includes(index));
    const sheets = sound.filter(() => shop.random.below(4) > 0);
    const options = { ...DEFAULT_EXPORT, singleFile: shop.random.below(5) === 0 };
    const naming = { pattern: shop.random.pick([DEFAULT_NAME_PATTERN, '{number}']), jobName: 'Job', options };
    const planned = sheets.map(({ index }) => plan.layout.sheets[index]);
    const files = withShopNames(exportSheets(plan.job, planned, options), sheets, naming, shop.production);
    for (const sheet of planned) shop.numbers.set(sheet.number, imageOf({ job: plan.job, sheet }));
    for (const { name, sheets: held } of files) {
      const content = held.map((i) => [imageOf(sheets[i]), sheets[i].sheet.count]).join();
      expect(shop.names.get(name) ?? content, name).toBe(content);
      shop.names.set(name, content);
    }
    shop.production = recordExport(shop.state, sheets, files, 0);
    shop.log = withLogged(
      shop.log,
      shop.production,
      files.map(({ name }) => name),
    );
  },

  /** Any exported file may be on the table, even one that the job has moved on from. */
  cut(shop) {
    const current = jobSheets(shop.state).filter(({ stage }) => stage === 'exported');
    const withdrawn = withdrawnFiles(shop.state).flatMap(({ sheets }) => sheets);
    const numbers = [...current, ...withdrawn].map(({ number }) => number).filter((n) => copiesToCut(shop.state, n));
    if (numbers.length === 0) return;
    const number = shop.random.pick(numbers);
    const plannedBefore = current.find((sheet) => sheet.number === number)?.left;
    shop.changeCuts(markCut(shop.state, number, 1, 0));
    const { sheet, left } = jobSheets(shop.state).find((one) => one.number === number);
    if (plannedBefore) expect(left).toBe(plannedBefore - 1);
    const { id } = shop.production.cuts.at(-1);
    shop.cuts.push({ id, number, stock: sheet.stock, parts: sheet.placements.map(({ part }) => part), spoilt: [] });
    shop.postOrCrash();
  },
  undoCut(shop) {
    if (shop.cuts.length === 0) return;
    const { number } = shop.random.pick(shop.cuts);
    shop.changeCuts(undoCut(shop.state, number));
    shop.cuts.splice(
      shop.cuts.findLastIndex((cut) => cut.number === number),
      1,
    );
    shop.postOrCrash();
  },
  spoil(shop) {
    if (shop.cuts.length === 0) return;
    const cut = shop.random.pick(shop.cuts);
    const [index, spoilt] = [shop.random.below(cut.parts.length), shop.random.below(4) > 0];
    cut.spoilt[index] = spoilt;
    shop.production = setSpoilt(shop.state, cut.id, [index], spoilt).production;
  },

  reopen(shop) {
    const summary = () => jobSheets(shop.state).map((one) => [one.number, one.stage, one.left, one.file, imageOf(one)]);
    const before = summary();
    const text = jobText({ ...shop.state, layout: planOrEmpty(shop.state).layout });
    const { job, layout, production } = readJobFile('job', text);
    shop.saves.push(text);
    Object.assign(shop, { history: [{ job, layout }], step: 0, production });
    shop.post();
    expect(summary()).toEqual(before);
  },
  /** An earlier save is looked at and nested afresh, and then left. */
  openOlderCopy(shop) {
    const older = readJobFile('job', shop.random.pick(shop.saves));
    const state = withLostCuts({ ...older, production: withLostExports(older, shop.log).production }, shop.library);
    const plan = planOrEmpty(state);
    const found = isOrderCut(plan.job) ? plan.layout : nestInProcess(plan.job, QUICK).layout;
    for (const layout of [state.layout, adoptLayout(plan, state.production, found)])
      for (const sheet of jobSheets({ ...state, layout }))
        expect(imageOf(sheet)).toBe(shop.numbers.get(sheet.number) ?? imageOf(sheet));
  },
};

const OFTEN = ['placeMissing', 'placeMissing', 'export', 'export', 'cut', 'cut', 'cut', 'undo'];

function check({ state, cuts, numbers, library, partNumbers }) {
  const sheets = jobSheets(state);
  const { layout } = planOrEmpty(state);

  // Cut sheets never change, and no exported number stands for another layout.
  expect(new Set(sheets.map(({ number }) => number)).size).toBe(sheets.length);
  for (const sheet of sheets) expect(imageOf(sheet)).toBe(numbers.get(sheet.number) ?? imageOf(sheet));
  for (const sheet of layout.sheets)
    if (numbers.has(sheet.number)) expect(imageOf({ job: state.job, sheet })).toBe(numbers.get(sheet.number));
  const copiesCut = sheets.flatMap(({ number, cuts: its }) => its.map(() => number));
  expect(tally(copiesCut)).toEqual(tally(cuts.map(({ number }) => number)));

  // Ordered = cut + planned + left over. Only an order that was lowered leaves a surplus, and then nothing is left over.
  const made = tally(cuts.flatMap(({ parts, spoilt }) => parts.filter((_, i) => !spoilt[i])));
  const planned = tally(copiesOf(layout.sheets).flatMap(({ placements }) => placements.map(({ part }) => part)));
  const left = tally(layout.unplaced.flatMap(({ part, count }) => Array(count).fill(part)));
  const progress = partProgress(state);
  for (const part of state.job.parts) {
    const [cut, placed, leftOver] = [made, planned, left].map((counts) => counts.get(part.id) ?? 0);
    const ordered = part.quantity * state.job.sets;
    expect(cut + placed + leftOver).toBe(Math.max(ordered, cut + placed));
    expect(progress.get(part.id)).toMatchObject({ ordered, cut, planned: placed, leftOver });
    expect(partNumber(part)).toBe(partNumbers.get(part.name) ?? partNumber(part));
    partNumbers.set(part.name, partNumber(part));
  }

  // The ledger balances.
  const used = tally(cuts.map(({ stock }) => stock));
  const [steel, stainless, ...offcuts] = library.stock;
  expect([steel.count, stainless.count]).toEqual([0, 1].map((id) => ON_THE_RACK - (used.get(id) ?? 0)));
  expect(library.ledger.map(({ cut }) => cut).sort()).toEqual(cuts.map(({ id }) => id).sort());
  const entered = library.ledger.flatMap(({ offcut }) => offcut?.stock.name ?? []);
  expect(offcuts.map(({ name }) => name).sort()).toEqual([...new Set(entered)].sort());
  expect(offcuts).toHaveLength(entered.length);
}

test.each(Array.from({ length: SEEDS }, (_, i) => i + 1))('a job stays true through a random day (seed %i)', (seed) => {
  const shop = new Shop(new Random(seed));
  const done = [];
  for (let i = 0; i < STEPS; i++) {
    done.push(shop.random.pick([...Object.keys(ACTIONS), ...OFTEN]));
    try {
      ACTIONS[done.at(-1)](shop);
      check(shop);
    } catch (error) {
      error.message += `\nAfter: ${done.join(', ')}`;
      throw error;
    }
  }
  expect(shop.names.size).toBeGreaterThan(0);
  expect(shop.production.sheets.length).toBeGreaterThan(1);
});
