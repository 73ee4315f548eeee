import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readJobFile } from '../../src-core/formats/job-file';
import { circlePath } from '../../src-core/geometry/path';
import { UNPLACED_REASONS } from '../../src-core/job/layout';
import { partNumber, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { jobSheets } from '../../src-core/production/job-sheets';
import { contoursOf, drawing, rectangle } from '../journeys/drawings';
import { journey } from '../journeys/journey';
import type { Operator } from '../journeys/operator';
import { PATIENTLY } from '../support/processes';
import { jobText, plate, shopJob } from './shop';

const JOB = { name: 'PO-17.nestwright', content: jobText(shopJob()) };
const numberIn = ({ name }) => Number(/_sheet-(\d+)_/.exec(name)[1]);

async function open(app: Operator, file = JOB) {
  await app.drop(file);
  await app.settled();
}

async function showSheet(app: Operator, number: number) {
  await app.page.getByRole('listbox', { name: 'Sheets' }).focus();
  await app.page.keyboard.press('Home');
  const heading = app.page.getByRole('heading', { name: `Sheet ${number}`, exact: true });
  for (let i = 0; i < 12 && !(await heading.isVisible()); i++) await app.page.keyboard.press('ArrowRight');
  await heading.waitFor();
}

async function markCut(app: Operator, number: number) {
  await showSheet(app, number);
  await app.button('Mark cut').click();
}

async function press(app: Operator, name: string) {
  await app.page.getByRole('radio', { name: 'Until stopped' }).check();
  await app.button(name).click();
  await app.page.getByText(/not on a sheet yet|out of date, and/).waitFor({ state: 'detached' });
  await app.stopAtFirstLayout();
}

async function savedSheets(app: Operator) {
  const state = readJobFile('saved', (await app.saveFile()).text);
  return { state, sheets: new Map(jobSheets(state).map((sheet) => [sheet.number, sheet])) };
}

function libraryOf(app: Operator) {
  const stored = JSON.parse(JSON.parse(readFileSync(join(app.dataFolder, 'stock-library.json'), 'utf8')).text);
  return (stored.stock ?? stored).map(({ name, count }) => `${name || 'sheets'}: ${count}`);
}

journey('exported and cut sheets keep their numbers and their parts through new searches', async (app) => {
  await open(app);
  const first = await app.exportFiles();
  expect(first.map(({ name }) => name)[2]).toBe('PO-17_sheet-03_1000x500mm_x1_Steel_3mm.dxf');
  for (const number of [3, 4]) {
    await showSheet(app, number);
    await app.button('Lock sheet').click();
  }
  await app.type('Edge margin', '9');
  await app.nest();
  await app.sees('6 sheets (was 6), cost 370.00 (was 370.00)');
  await app.sees(first[0].name);
  await app.button('Go back').click();
  await app.page.getByText('Do not cut').waitFor({ state: 'detached' });
  await app.button('Undo').click();
  await app.settled();
  const second = await app.exportFiles();
  expect(Math.min(...second.map(numberIn))).toBe(6);
  await app.button('I have removed them').click();

  await markCut(app, 3);
  await app.sees('Sheet 3 is cut.');
  await app.field('Select Tab').check();
  await app.button('Remove from the job').click();
  await app.nest();
  for (let i = 0; i < 4; i++) await app.button('Undo').click();
  for (let i = 0; i < 4; i++) await app.button('Redo').click();
  await app.settled();
  const { state, sheets } = await savedSheets(app);
  expect(sheets.get(3)).toMatchObject({ stage: 'cut', sheet: { placements: shopJob().layout.sheets[2].placements } });
  expect(sheets.get(4)).toMatchObject({ stage: 'exported', file: first[3].name });
  expect(state.job.parts.map(partNumber)).toEqual([1, 2, 3, 4, 6]);
});

journey(
  'the library counts each cut sheet once, through a crash, and an old copy of a job is checked against it',
  async (app) => {
    await open(app);
    await app.exportFiles();
    await markCut(app, 2);
    await app.sees(/Write OC-1 on the offcut of 295 × 500 mm.*the library has 8/);
    await app.type('Quantity of Door D', '2');
    await press(app, 'Place what is missing');
    const [{ name }] = await app.exportFiles();
    await expect.poll(() => readFileSync(join(app.dataFolder, 'exports.json'), 'utf8'), PATIENTLY).toContain(name);

    await app.page.route('**/call/writeStore', (route) => route.abort());
    await markCut(app, 1);
    await app.hasStored('unposted\\":[\\"shop/1/');
    await app.page.unroute('**/call/writeStore');
    await app.restartHost();
    await app.sees(/A copy of sheet 1 is cut.*Deducted 1/);
    const offcuts = ['Offcut OC-1 of PO-17: 1', 'Offcut OC-2 of PO-17: 1'];
    expect(libraryOf(app)).toEqual(['sheets: 7', 'sheets: 4', ...offcuts]);
    await showSheet(app, 2);
    await app.button('Undo cut').click();
    await app.sees('Sheet 2 is to cut again. Put back 1');
    expect(libraryOf(app)).toEqual(['sheets: 8', 'sheets: 4', offcuts[1]]);

    await app.button('New').click();
    await app.button('Don’t save').click();
    await open(app);
    await app.sees('Marked as cut: 1 sheet cut after this file was saved');
    await app.sees(/This is an older copy of the job|Do not cut the earlier file of sheet 4/);
    expect(await app.figure('Cut')).toBe('1 of 6');
    await app.page.getByRole('button', { name: '1000 × 500 mm' }).first().click();
    await app.page.getByText('Material, count and price').click();
    await app.type('In stock', '12');
    await app.type('Quantity of Tab', '3');
    await app.sees('8 in the library, 12 in this job');
    await app.sees('Offcut OC-2 of PO-17 285 × 500 mm would take some of these parts');
    await app.type('Quantity of Door A', '9');
    await app.page.getByRole('radio', { name: 'Until stopped' }).check();
    await app.button('Place what is missing').click();
    await app.button('Nest with the library’s counts').click();
    await app.page.getByText('not on a sheet yet').waitFor({ state: 'detached' });
    await app.stopAtFirstLayout();
    await app.sees('3 × Door A: not enough stock');
  },
  {
    prepare(folder) {
      const text = JSON.stringify(shopJob().job.stock);
      writeFileSync(join(folder, 'stock-library.json'), JSON.stringify({ version: 1, text }));
    },
  },
);

journey('last week’s job is not saved over, and its cuts do not count for a repeat', async (app) => {
  await open(app);
  await markCut(app, 2);
  await app.sees('Sheet 2 is cut.');
  await app.saveFile();
  await app.type('Job name', 'PO-18');
  await app.type('Number of sets', '2');
  await app.sees('still count as made');
  await app.page.getByRole('main').getByRole('button', { name: 'Repeat this job' }).click();
  await app.sees('“PO-18” is a new job');
  const { state } = await savedSheets(app);
  expect(state).toMatchObject({ job: { name: 'PO-18', sets: 2 }, layout: null, production: { cuts: [] } });

  await app.nest();
  await markCut(app, 1);
  await app.type('Job name', 'PO-19');
  await app.button('Save').click();
  const [saved] = await app.download(() => app.button('A new order').click());
  expect([saved.name, JSON.parse(saved.text).production.cuts]).toEqual(['PO-19.nestwright', []]);
  await app.download(() => app.page.getByRole('button', { name: 'Save as' }).click());
  await app.button('New').click();
  await app.page.getByRole('list', { name: 'Recent jobs' }).getByText('PO-17').click();
  await app.settled();
  expect((await savedSheets(app)).state).toMatchObject({ job: { sets: 1 }, production: { cuts: [{ sheet: 2 }] } });
});

journey('harmless edits block nothing, and more stainless leaves the steel alone', async (app) => {
  await open(app);
  await app.type('Part spacing', '4');
  await app.type('Quantity of Cover', '4');
  await app.sees('2 parts are not on a sheet yet');
  const first = await app.exportFiles();
  expect(first).toHaveLength(5);

  await press(app, 'Place what is missing');
  await markCut(app, 6);
  await app.sees('Sheet 6 was never exported');
  expect(await app.button('Undo cut').count()).toBe(0);
  await app.type('Part spacing', '400');
  await app.sees('out of date, and');
  await app.button('Sheet 6 was cut as shown').click();
  await app.sees('so it cannot be marked cut');
  expect(await app.button('Undo cut').count()).toBe(0);
  await app.type('Part spacing', '4');
  await markCut(app, 6);
  await app.button('Sheet 6 was cut as shown').click();
  await app.button('Undo cut').click();
  await app.button('Export DXF').click();
  await app.dialog.getByText(first[4].name).waitFor();
  await app.dialog.getByText('File names').click();
  await app.type('Name pattern', '{job}', app.dialog);
  await app.sees('It needs {number}');
  await app.type('Name pattern', '{job} {material} {number}', app.dialog);
  await app.dialog.getByLabel('Sheet 2', { exact: true }).check();
  const second = await app.download(() => app.button('Export', app.dialog).click());
  expect(second.map(({ name }) => name)).toEqual(['PO-17 Steel_3mm 02.dxf', 'PO-17 Stainless_2mm 06.dxf']);
  expect(second[0].text).toBe(first[1].text);
  expect(contoursOf(second[1].text)).toEqual(expect.arrayContaining(contoursOf(first[4].text)));

  // The table was quicker than the change.
  await app.dialog.waitFor({ state: 'detached' });
  await app.page.getByRole('listitem').filter({ hasText: first[4].name }).getByText('It is already cut').click();
  await press(app, 'Place what is missing');
  const { sheets } = await savedSheets(app);
  const stainless = [...sheets.values()].filter(({ sheet }) => sheet.stock === 1);
  expect(stainless.map(({ number, stage, sheet }) => [number, stage, sheet.placements.length])).toEqual([
    [5, 'cut', 2],
    [7, 'planned', 2],
  ]);
});

const steelJob = () => {
  const { job, layout, production } = shopJob();
  const steelOnly = { ...job, parts: job.parts.slice(0, 5), stock: [job.stock[0]] };
  return { job: steelOnly, layout: { ...layout, sheets: layout.sheets.slice(0, 4) }, production };
};

journey('a rush part is given its material, spares the exported sheets, and ends its search early', async (app) => {
  await open(app, { ...JOB, content: jobText(steelJob()) });
  await app.button('Export DXF').click();
  await app.field('Sheet 2', app.dialog).uncheck();
  await app.download(() => app.button('Export', app.dialog).click());
  await app.dialog.waitFor({ state: 'detached' });
  await app.drop(drawing('rush.dxf', [rectangle(120, 90)]));
  await app.sees(/rush\s+cannot share a sheet with the rest/);
  await app.button('Use Steel 3 mm').click();
  await app.page.getByRole('radio', { name: 'Thorough' }).check();
  await app.keysOnSheet('n');
  await app.sees('Selected: 1. Door A');
  await app.button('Place what is missing').click();
  await app.sees('Placed on sheet 2.');
  expect(await app.page.getByText(/Do not cut|Selected:/).count()).toBe(0);

  // Only the exported sheet 4 has room for this one.
  await app.drop(drawing('tall.dxf', [rectangle(300, 470)]));
  await app.button('Use Steel 3 mm').click();
  await app.button('Place what is missing').click();
  await app.sees('Do not cut the earlier file of sheet 4');
  await app.stopAtFirstLayout();
  expect(await app.figure('Sheets')).toBe('5');
});

journey(
  'one notice tells of parts left over and parts not nested, and a withdrawn file stays readable',
  async (app) => {
    const state = steelJob();
    state.job.parts.push(plate(6, 'Beam', 3000, 80));
    state.layout.unplaced = [{ part: 6, count: 1, reason: UNPLACED_REASONS.tooLarge }];
    await open(app, { ...JOB, content: jobText(state) });
    const files = await app.exportFiles();
    await app.type('Quantity of Door B', '2');
    await app.sees(/Left over:.*Beam[^]*1 more has not been nested yet/);
    expect(await app.page.getByText('not on a sheet yet').count()).toBe(0);

    await app.field('Select Tab').check();
    await app.button('Remove from the job').click();
    await app.drop(drawing('rush.dxf', [rectangle(120, 90)]));
    await app.button('3 notices in full').waitFor();
    const text = app.page.locator('.banner > .text').filter({ hasText: files[2].name });
    expect(await text.evaluate((shown) => shown.scrollHeight - shown.clientHeight)).toBe(0);
  },
);

journey('Export pressed before the files are ready waits for their warnings to be read', async (app) => {
  const state = steelJob();
  state.job.parts[4].geometry = plainGeometry(rectanglePath(100, 80), [circlePath({ x: 50, y: 40 }, 1)]);
  await open(app, { ...JOB, content: jobText(state) });
  await app.page.getByText('Machine', { exact: true }).click();
  await app.field('Machine profile').selectOption({ label: 'Plasma' });
  await app.settled();
  // In one task of the page, so that the worker cannot answer in between.
  await app.button('Export DXF').evaluate(async (opener: HTMLElement) => {
    opener.click();
    const button = () => document.querySelector<HTMLElement>('dialog [data-autofocus]');
    for (let i = 0; i < 100 && !button(); i++) await Promise.resolve();
    button().click();
  });
  await app.sees('Not exported yet.');
  await app.dialog.getByText(/no room for a lead-in/).waitFor();
  expect(await app.download(() => app.button('Export', app.dialog).click())).toHaveLength(4);
});

journey('a job that is priced by weight does not pay twice for its own offcut', async (app) => {
  const state = steelJob();
  state.job.stock[0].cost = null;
  await open(app, { ...JOB, content: jobText(state) });
  await app.button('Settings by material').click();
  await app.type('Price of Steel 3 mm', '2');
  await app.button('Done').click();
  const cost = await app.figure('Material cost');
  await markCut(app, 2);
  await app.sees('Write OC-1');
  for (const number of [1, 3, 4]) {
    await showSheet(app, number);
    await app.button('Lock sheet').click();
  }
  await app.type('Quantity of Tab', '3');
  await app.button('Add to the job').click();
  await press(app, 'Place what is missing');
  expect([await app.figure('Cut'), await app.figure('Material cost')]).toEqual(['1 of 6', cost]);
});

journey('a revision, a rush part and a spoilt part each disturb only what they must', async (app) => {
  const { job, layout, production } = shopJob();
  const unstated = (item) => ({ ...item, material: '', thickness: null });
  const parts = job.parts.slice(0, 5).map(unstated);
  const steelOnly = { ...job, parts, stock: [job.stock[0]] };
  const content = jobText({ job: steelOnly, layout: { ...layout, sheets: layout.sheets.slice(0, 4) }, production });
  await open(app, { ...JOB, content });
  await app.exportFiles();
  await markCut(app, 1);
  await app.dropOn(app.rows.filter({ hasText: 'Door A' }), drawing('door-a-2.dxf', [rectangle(650, 470)]));
  await app.sees('1 already cut to the old drawing');
  await app.button('Replace', app.dialog).click();
  await app.settled();
  const [revised, ...none] = await app.exportFiles();
  expect([numberIn(revised), none]).toEqual([5, []]);
  expect(contoursOf(revised.text).map(({ minX, maxX }) => Math.round(maxX - minX))).toEqual([650]);

  await markCut(app, 2);
  await app.keysOnSheet('n', 'x');
  await app.sees('1 part is not on a sheet yet');
  await app.drop(drawing('rush.dxf', [rectangle(120, 90)]));
  await app.sees('2 parts are not on a sheet yet');
  await press(app, 'Place what is missing');

  const { state, sheets } = await savedSheets(app);
  expect(sheets.get(1).job.parts[0].geometry).toEqual(job.parts[0].geometry);
  expect(sheets.get(2)).toMatchObject({ stage: 'cut', cuts: [{ spoilt: [0] }] });
  const planned = state.layout.sheets.flatMap(({ placements }) => placements);
  expect(planned).toEqual(expect.arrayContaining(layout.sheets.slice(2, 4).flatMap(({ placements }) => placements)));
  expect(planned.map(({ part }) => part).sort()).toEqual([0, 1, 2, 3, 4, 4, 5]);
  expect(state.layout.sheets).toHaveLength(4);
});
