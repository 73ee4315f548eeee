import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { readInstance } from '../../src-core/formats/instance';
import { readJobFile, writeJobFile } from '../../src-core/formats/job-file';
import { InputError } from '../../src-core/input-error';
import { layoutMetrics } from '../../src-core/job/metrics';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { rectangleGeometry } from '../../src-core/job/part';
import { validateJob } from '../../src-core/job/validate';
import { verifyLayout } from '../../src-core/job/verify';
import { createProduction } from '../../src-core/production/production';
import { Random } from '../../src-core/random';
import { at, demoJob } from './demo-job';

const VERSION_1 = readFileSync(new URL('fixtures/version-1.nestwright', import.meta.url), 'utf8');
const SETTINGS = { unit: 'in', search: DEFAULT_SEARCH, export: DEFAULT_EXPORT };

describe('a job file', () => {
  it('opens from version 1', () => {
    expect(readJobFile('a', `\uFEFF${VERSION_1}`)).toMatchObject({ ...demoJob(), unit: 'in', stale: false });
  });

  it('gives back what was saved, a stale layout included', () => {
    for (let seed = 1; seed <= 30; seed++) {
      const saved = {
        ...SETTINGS,
        job: randomJob(seed),
        layout: demoJob().layout,
        stale: true,
        production: createProduction('p'),
      };
      expect(readJobFile('a', writeJobFile(saved))).toEqual(JSON.parse(JSON.stringify(saved)));
      expect(validateJob(saved.job)).toEqual([]);
    }
  });

  it.each([
    ['', 'is empty'],
    ['%PDF-1.4', 'is not a Nestwright job file'],
    [VERSION_1.slice(0, 500), 'is damaged: it is cut short'],
    [VERSION_1.replace('"version":1', '"version":3'), 'was saved by a newer Nestwright'],
    [
      VERSION_1.replace('"quantity":3', '"quantity":"3"'),
      'is damaged: job.parts[2].quantity is missing or not a number',
    ],
    [VERSION_1.replace('"id":1', '"id":0'), 'is damaged: it uses an id twice'],
  ])('names the cause when it cannot be opened (%#)', (text, cause) => {
    expect(() => readJobFile('a.nestwright', text)).toThrow(`a.nestwright ${cause}`);
  });

  it('is refused or safe to verify after any small damage', () => {
    const random = new Random(1);
    let opened = 0;
    for (let i = 0; i < 500; i++) {
      const cut = random.below(VERSION_1.length);
      const text = VERSION_1.slice(0, cut) + random.pick(['', '0', '-', '9e99', '"']) + VERSION_1.slice(cut + 1);
      try {
        const { job, layout } = readJobFile('a', text);
        if (validateJob(job).length === 0) verifyLayout(job, layout);
        opened++;
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
    expect(opened).toBeGreaterThan(10);
  });
});

describe('an instance', () => {
  const rectangle = (x, width, height) => ({ type: 'rectangle', data: { x_min: x, y_min: 0, width, height } });
  const triangle = { type: 'simple_polygon', data: JSON.parse('[[0,0],[0,4],[4,0],[0,0]]') };
  const items = [
    { id: 7, demand: 3, shape: triangle },
    { id: 2, demand: 1, allowed_orientations: [0, 180], shape: rectangle(0, 1, 1) },
  ];
  const read = (rest) => readInstance('a.json', JSON.stringify({ items, ...rest }));

  it('keeps its ids, angles, stock and cost', () => {
    const bins = [0, 5].map((x) => ({ id: 10 + x, stock: 4, cost: 9, shape: rectangle(x, 30, 20) }));
    const { parts, stock } = read({ bins });
    expect(parts).toMatchObject([
      { id: 7, quantity: 3, rotation: { kind: 'free' }, geometry: { outline: { vertices: { length: 3 } } } },
      { id: 2, rotation: { kind: 'list', angles: [0, 180] } },
    ]);
    expect(stock).toMatchObject([
      { id: 10, count: 4, cost: 9, form: { kind: 'sheet', length: 30, width: 20 } },
      { id: 15, count: 4, form: { kind: 'remnant' } },
    ]);
    expect(read({ strip_height: 40 }).stock[0].form).toEqual({ kind: 'roll', width: 40 });
  });

  it('is refused with the place of its fault', () => {
    expect(() => read({})).toThrow('a.json is not a benchmark instance: it needs either strip_height or bins');
    expect(() => read({ items: [{ ...items[0], demand: -1 }] })).toThrow('items[0].demand is too small');
  });
});

it.each([
  [(job) => (job.stock = []), 'no stock'],
  [(job) => (job.sets = 1e6), '7,000,000 parts to cut; the limit is 1,000,000'],
  [(job) => (job.spacing = NaN), 'spacing must be'],
  [(job) => (job.stock[0].form.width = 0), 'must measure from'],
  [(job) => (job.parts[1].id = 0), 'Two parts have the id 0'],
  [(job) => (job.parts[1].geometry = rectangleGeometry(5, 0)), 'Part "disc" has no area'],
  [(job) => (job.parts[1].geometry = rectangleGeometry(5, 2e6)), 'Check the unit'],
])('says what keeps a job from being nested (%#)', (spoil, words) => {
  const { job } = demoJob();
  spoil(job);
  expect(validateJob(job)).toEqual([expect.stringContaining(words)]);
});

it('measures sheets and rolls, counting repeats', () => {
  const { job, layout } = demoJob();
  job.stock.push({ ...job.stock[0], id: 1, form: { kind: 'roll', width: 400 }, cost: 10 });
  layout.sheets.push({ stock: 1, count: 1, placements: [at(1, 110, 10)] });
  const [sheetParts, rollParts] = [46000 - 450 * Math.PI, 1600 * Math.PI];
  const near = (value) => expect.closeTo(value, 6);
  expect(layoutMetrics(job, layout)).toMatchObject({
    sheets: 3,
    parts: 7,
    unplaced: 1,
    pierces: 9,
    cost: 82,
    cutLength: near(2 * (1060 + 210 * Math.PI) + 80 * Math.PI),
    density: near((100 * (2 * sheetParts + rollParts)) / (2 * 508 * 254 + 200 * 400)),
    F: near((2 * (sheetParts / (508 * 254)) ** 2 + (rollParts / 80000) ** 2) / 3),
    K: near(2.2),
  });
});
