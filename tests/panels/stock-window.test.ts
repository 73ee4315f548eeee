import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { boxesMeet } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { shapeArea } from '../../src-core/geometry/shape';
import { stockShape } from '../../src-core/job/stock';
import { drawing, PLATE, rectangle } from '../journeys/drawings';
import { journey } from '../journeys/journey';

journey(
  "a measured remnant is nested with its material's own gaps and price, which the next job has too",
  async (app) => {
    const { page } = app;
    const group = (name: string) => page.getByRole('group', { name });
    await app.drop(PLATE);
    await app.type('Quantity of plate', '8');
    await app.button('Add stock').click();
    await app.dialog.getByRole('radio', { name: 'Remnant' }).check();
    await app.button('Type its sizes').click();
    await page.getByRole('radio', { name: 'L shape' }).check();
    await app.type('Length', '1m', group('Whole'));
    await app.type('Width', '900', group('Cut-out'));
    await app.sees('The cut-out must be shorter and narrower');
    await app.type('Width', '400', group('Cut-out'));
    await app.button('Damaged patch').click();
    await app.type('From the left', '150');
    await app.button('Use these sizes').click();
    await app.type('Material', 'Mild steel', app.dialog);
    await app.type('Thickness', '5', app.dialog);
    await app.button('Use in this job').click();

    await app.button('Settings by material').click();
    await app.type('Spacing of Mild steel 5 mm', '20');
    await app.type('Margin of Mild steel 5 mm', '30');
    await app.type('Density of Mild steel 5 mm', '8');
    await app.type('Price of Mild steel 5 mm', '2');
    await app.button('Done').click();
    await app.nest();

    const { job, layout } = await app.saved();
    expect(shapeArea(stockShape(job.stock[0].form, 0))).toBe(1000 * 800 - 500 * 400 - 100 * 100);
    // 0.59 m² of 5 mm at 8 g/cm³ is 23.6 kg.
    expect(await app.figure('Material cost')).toBe('47.20');
    const boxes = layout!.sheets[0].placements.map((pose) => pathBox(posePath(job.parts[0].geometry.outline, pose)));
    const patch = { minX: 150, minY: 100, maxX: 250, maxY: 200 };
    // Corner to corner, a gap is shorter along either axis by this factor.
    const diagonal = Math.SQRT1_2 - 0.01;
    expect(boxes).toHaveLength(8);
    expect(boxes.filter((box) => box.minX < 29.99 || boxesMeet(box, patch, 30 * diagonal))).toEqual([]);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && boxesMeet(a, b, 20 * diagonal)))).toEqual([]);

    await app.button('New').click();
    await app.sees('Drop your drawings here');
    await app.reload();
    await app.drop({ name: 'order.csv', content: 'name,length,width,material,thickness\nrib,300,40,mild steel,5\n' });
    await app.sees(/mild steel 5 mm: spacing 20, margin 30/i);
  },
);

/** Wholly in the window, with nothing over it or cutting it off. */
const inSight = (control: Locator) =>
  control.evaluate((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const corners = [document.elementFromPoint(left + 4, top + 4), document.elementFromPoint(right - 4, bottom - 4)];
    return corners.every((found) => element.contains(found));
  });

journey('three kinds of stock and four banners leave room for the settings and the sheet', async (app) => {
  const { page } = app;
  await app.drop(PLATE);
  await app.field('Quantity of plate').waitFor();
  await app.nest();
  await app.painted();
  const sheetHeight = async () => (await app.sheet.boundingBox())!.height;
  const clear = await sheetHeight();

  for (const material of ['Brass', 'Copper']) {
    await app.button('Add stock').click();
    await app.type('Material', material, app.dialog);
    await app.button('Use in this job').click();
  }
  await app.drop(PLATE, drawing('beam.dxf', [rectangle(900, 300)], 0), { name: 'scan.dxf', content: '%PDF' });
  await app.sees('already had parts of these names');
  const banners = page.getByRole('main').locator('.banners .banner');
  await expect.poll(() => banners.count()).toBeGreaterThanOrEqual(4);
  expect(await sheetHeight()).toBeGreaterThan(clear - 32 * (await banners.count()));
  expect(await inSight(app.field('Edge margin'))).toBe(true);
  await page.getByRole('button', { name: /notices in full/ }).click();
  expect(await inSight(page.getByText(/scan\.dxf.*PDF/))).toBe(true);
  await page.getByRole('button', { name: /notices in full/ }).click();

  // 1280 × 720 at 150%, less the title bar.
  await page.setViewportSize({ width: 853, height: 440 });
  await app.button('2 Stock').click();
  for (const control of [app.field('Edge margin'), app.button('Export DXF'), app.button('Place what is missing')])
    expect(await inSight(control)).toBe(true);
  const sheet = (await app.sheet.boundingBox())!;
  expect([sheet.x + sheet.width <= 853, sheet.y + sheet.height <= 440]).toEqual([true, true]);
  expect(sheet.height).toBeGreaterThan(170);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(853);

  await app.button('Add stock').click();
  expect(await inSight(app.button('Use in this job'))).toBe(true);
  await app.button('Done').click();

  await app.button('Undo').click();
  await page.getByText('already had parts of these names').waitFor({ state: 'detached' });
});

journey('an error about a job file goes once one has been saved', async (app) => {
  await app.drop({ name: 'torn.nestwright', content: '{"parts": [' });
  const error = app.page.getByRole('alert').filter({ hasText: 'torn.nestwright' });
  await error.waitFor();
  await app.drop(PLATE);
  await app.field('Quantity of plate').waitFor();
  await app.saveFile();
  expect(await error.count()).toBe(0);
});
