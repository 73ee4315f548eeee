import { expect } from 'vitest';
import { readJobFile } from '../../src-core/formats/job-file';
import { pathBox, circlePath } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { createJob } from '../../src-core/job/job';
import { createPart, plainGeometry, rectangleGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { markCut } from '../../src-core/production/cuts';
import { createProduction } from '../../src-core/production/production';
import { circle, drawing, line, rectangle } from '../journeys/drawings';
import { journey } from '../journeys/journey';
import type { Operator } from '../journeys/operator';
import { jobFileOf } from '../report/jobs';

/** Plates for one order and lids for another. The first of its two sheets is cut. */
function jobFile() {
  const plate = plainGeometry(rectanglePath(200, 100), [circlePath({ x: 50, y: 50 }, 10)]);
  const source = { file: 'plate.dxf', index: 0, copies: 1 };
  const parts = [
    createPart(0, 'plate', plate, { quantity: 4, material: 'Brass', order: 'A-17', customer: 'Acme', source }),
    createPart(1, 'lid', rectangleGeometry(120, 80), { material: 'Brass', order: 'B-20', due: '2031-03-09' }),
  ];
  const stock = [createStock(0, { kind: 'sheet', length: 1000, width: 500 })];
  const job = createJob({ name: 'Week 9', parts, stock, spacing: 5, margin: 10 });
  const at = (part: number, x: number, y: number) => ({ part, x, y, rotation: 0, mirrored: false });
  const sheets = [[at(0, 10, 10)], [at(0, 10, 10), at(0, 215, 10), at(0, 10, 200), at(1, 10, 350)]];
  const layout = { sheets: sheets.map((placements) => ({ stock: 0, count: 1, placements })), unplaced: [] };
  const state = markCut({ job, layout, production: createProduction('week-9') }, 1, 1, 0);
  return { name: 'Week 9.nestwright', content: jobFileOf(state) };
}

async function savedJob(app: Operator) {
  const { name, text } = await app.saveFile();
  return readJobFile(name, text);
}

journey(
  'a revision shows what differs, keeps the places where it fits, and leaves the cut sheet alone',
  async (app) => {
    await app.drop(jobFile());
    await app.settled();

    // It is longer, has another hole, and is drawn far from the old origin.
    const [x, y] = [3000, -700];
    const edges = [line(x, y, x + 230, y), line(x + 230, y, x + 230, y + 100), line(x + 230, y + 100, x, y + 100)];
    const holes = [circle(x + 50, y + 50, 10), circle(x + 150, y + 50, 10)];
    await app.drop(drawing('plate.dxf', [...edges, line(x, y + 100, x, y), ...holes]));
    await app.sees('The size is 230 × 100 mm. It was 200 × 100 mm.');
    await app.sees('1 hole added.');
    await app.sees('1 already cut to the old drawing');
    await app.button('Replace').click();
    await app.result.getByText('Out of date').waitFor();
    await app.button('Update the layout').click();
    await app.settled();

    const { job, layout, production } = await savedJob(app);
    const [plate] = job.parts;
    expect(job.parts).toHaveLength(2);
    expect(plate).toMatchObject({ id: 0, quantity: 4, material: 'Brass', order: 'A-17', revision: 1 });
    const corners = layout!.sheets
      .flatMap(({ placements }) => placements.filter(({ part }) => part === 0))
      .map((pose) => pathBox(posePath(plate.geometry.outline, pose)))
      .map(({ minX, minY }) => `${Math.round(minX)} ${Math.round(minY)}`);
    expect(corners).toHaveLength(3);
    expect(corners).toContain('10 200');
    expect(corners.filter((corner) => ['10 10', '215 10'].includes(corner))).toHaveLength(1);
    expect(production.sheets[0].job.parts[0].geometry.holes).toHaveLength(1);

    const cover = drawing('cover.dxf', [rectangle(110, 80)]);
    await app.dropOn(app.rows.nth(1), cover);
    await app.dialog.getByText('#2 lid').waitFor();
    await app.button('Add as a new part').click();
    await app.rows.nth(2).getByText('#3 cover').waitFor();
    await app.rows.nth(1).getByRole('button').click();
    await app.pick(() => app.button('Replace the drawing').click(), cover);
    await app.button('Replace').click();
    await app.rows.nth(1).getByText('110 × 80 mm, rev. 2').waitFor();
    await app.button('Undo').click();
    await app.rows.nth(1).getByText('120 × 80 mm').waitFor();
  },
);

journey('parts are seen by order, keep their numbers, and are found again for a later job', async (app) => {
  const { page } = app;
  await app.drop(jobFile());
  await app.rows.first().getByText('1 cut, 3 to cut').waitFor();
  await page.locator('summary', { hasText: 'Orders' }).click();
  const orders = page.getByRole('list', { name: 'Orders' }).getByRole('button');
  const orderTexts = async () => (await orders.allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
  expect(await orderTexts()).toEqual(['B-20 0 cut, 1 to cut due 9 Mar 2031', 'A-17, Acme 1 cut, 3 to cut']);
  await orders.last().click();
  expect(await app.rows.count()).toBe(1);

  await app.rows.first().getByRole('button').click();
  await page.getByText('Order and due date').click();
  await app.field('Due').fill('2031-01-31');
  expect((await orderTexts())[0]).toBe('A-17, Acme 1 cut, 3 to cut due 31 Jan 2031');
  await app.button('Remove from the job').click();
  await app.rows.first().getByText('#2 lid').waitFor();

  await app.button('New').click();
  await app.button('Don’t save').click();
  await app.sees('Drop your drawings here');
  await app.restartHost();
  await app.button('Earlier').click();
  const found = page.getByRole('list', { name: 'Parts found' }).getByRole('listitem');
  for (const [query, name] of [
    ['a-17', 'plate'],
    ['80 x 120', 'lid'],
    ['PLA', 'plate'],
  ]) {
    await app.field('Search by name, order or size').fill(query);
    await found.getByText(name, { exact: true }).waitFor();
    expect(await found.count()).toBe(1);
  }
  await app.field('How many of plate').fill('6');
  await app.button('Add parts').click();

  await app.drop(jobFile());
  await app.dialog.getByRole('checkbox', { name: /^lid/ }).check();
  await app.button('Add 1 part').click();
  const { job, production } = await savedJob(app);
  expect(
    job.parts.map(({ name, quantity, order, geometry }) => [name, quantity, order, geometry.holes.length]),
  ).toEqual([
    ['plate', 6, undefined, 1],
    ['lid', 1, 'B-20', 0],
  ]);
  expect(production.cuts).toEqual([]);
});
