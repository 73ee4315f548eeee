import { expect } from 'vitest';
import { circle, drawing, PLATE, rectangle } from './drawings';
import { journey } from './journey';

journey('a remnant drawn in the wrong unit or with a gap is mended in one click', async (app) => {
  await app.button('Add stock').click();
  await app.dialog.getByRole('radio', { name: 'Remnant' }).check();
  const choose = () => app.button('Choose a drawing').click();
  await app.pick(choose, drawing('huge.dxf', [rectangle(400, 300)], 1));
  await app.dialog.getByRole('button', { name: /Read as millimetres/ }).click();
  await app.dialog.getByText('400 × 300 mm', { exact: true }).waitFor();

  await app.pick(choose, drawing('gap.dxf', [rectangle(500, 200, 0.8)]));
  await app.button('Close the gap').waitFor();
  expect(await app.button('Use in this job').count()).toBe(0);
  await app.button('Close the gap').click();
  await app.button('Use in this job').click();
  await app.page.getByRole('listitem', { name: 'gap 500 × 200 mm' }).waitFor();
});

journey('a colour that is remembered as a mark does not hide the defect of a remnant', async (app) => {
  const withBlue = (name: string) => drawing(name, [rectangle(400, 300), [...circle(200, 150, 60), 62, 5]]);
  await app.drop(withBlue('engraved.dxf'));
  await app.page.getByRole('radiogroup', { name: 'Role of colour blue' }).getByLabel('Mark').click();
  await app.sees('1 part, 0 holes');
  await app.button('Add 1 part').click();

  await app.button('Add stock').click();
  await app.dialog.getByRole('radio', { name: 'Remnant' }).check();
  await app.pick(() => app.button('Choose a drawing').click(), withBlue('remnant.dxf'));
  await app.button('Use in this job').click();
  expect((await app.saved()).job.stock.at(-1)!.form).toMatchObject({ shape: { holes: [{ closed: true }] } });
});

journey('with a roll beside a sheet, prices follow the unit and no material is left to chance', async (app) => {
  await app.drop(PLATE);
  await app.page.getByRole('radio', { name: 'inch' }).check();
  await app.page.getByText('Material, count and price').click();
  await app.type('Material', 'Steel');
  await app.button('Add stock').click();
  await app.dialog.getByRole('radio', { name: 'Roll' }).check();
  await app.type('Material', 'Brass', app.dialog);
  await app.type('Price a foot', '3.048', app.dialog);
  await app.button('Use in this job').click();
  expect((await app.saved()).job.stock[1].cost).toBeCloseTo(10);

  await app.sees('plate may be cut from more than one material');
  await app.button('Set material').click();
  await app.type('Material', 'Steel', app.page.getByRole('region', { name: 'Selected parts' }));
  expect(await app.button('Set material').count()).toBe(0);

  // In a low window, this field is at the foot of a panel that scrolls.
  await app.page.setViewportSize({ width: 1366, height: 480 });
  await app.type('Edge margin', 'wide');
  const inSight = (message: Element) => {
    const { left, bottom } = message.getBoundingClientRect();
    return document.elementFromPoint(left + 2, bottom - 2) === message;
  };
  const message = app.page.getByText('is not a length');
  expect(await message.evaluate(inSight)).toBe(true);
  await app.button('Add stock').scrollIntoViewIfNeeded();
  await app.button('Nest').click();
  expect(await message.evaluate(inSight)).toBe(true);
});

journey('left-overs share one short notice', async (app) => {
  await app.drop(PLATE, ...[1, 2, 3, 4, 5].map((n) => drawing(`beam ${n}.dxf`, [rectangle(2600, 1300 + n)])));
  await app.field('Quantity of beam 5').waitFor();
  await app.nest();
  const banner = app.page.getByRole('status').filter({ hasText: '5 parts left over: larger than every sheet' });
  expect((await banner.boundingBox())!.height).toBeLessThan(60);
  await app.button('List them').click();
  await app.sees('1 × beam 5: larger than every sheet');
});
