import { expect, test } from 'vitest';
import { PATIENTLY } from '../support/processes';
import { axeViolations } from './drive';
import { at, layoutOf, plate } from './plates';
import { app, clickAt, drag, moveTo, pixel, saved, says, show, useOneWindow } from './sheet-window';

const PARTS = [plate(0, 200, 100, { order: 'A-17' }), plate(1, 100, 100, { order: 'B-4', customer: 'Birch' })];
const thumbnails = async () =>
  (await app.page.getByRole('listbox', { name: 'Sheets' }).getByRole('option').allInnerTexts()).map((text) =>
    text.split(/\n+/).slice(0, 2).join(': '),
  );

useOneWindow();

test('sheets are cut copy by copy, no edit alters a cut one, and a spoilt part is dragged onto another', async () => {
  await show(layoutOf([1, at(0, 100, 100), at(1, 600, 100)], [3, at(0, 10, 10)]), PARTS);
  await app.button('Mark cut').click();
  await app.keysOnSheet('PageDown');
  await app.button('Mark all cut').click();
  await app.button('Undo cut').click();
  expect(await thumbnails()).toEqual(['Sheet 1: Cut', 'Sheet 2: 2 of 3 cut']);
  await app.keysOnSheet('n', 'ArrowRight');
  expect(await thumbnails()).toEqual(['Sheet 1: Cut', 'Sheet 2: 2 of 2 cut', 'Sheet 3: Planned']);

  await app.page.getByRole('option', { name: /^Sheet 1/ }).click();
  const before = await app.saved();
  await drag([650, 150], [800, 300]);
  await says('Sheet 1 is cut');
  await app.keysOnSheet('r', 'f', 'ArrowUp', 'Control+Shift+ArrowUp', 'Delete', 'l', 'Shift+L', 'g', 'm');
  expect(await app.saved()).toEqual(before);
  await clickAt(650, 150);
  await app.button('Mark spoilt').click();
  await says('order B-4 · spoilt');
  expect(await axeViolations(app)).toEqual([]);

  await app.rows
    .last()
    .dragTo(app.page.getByRole('option', { name: /^Sheet 2/ }), { sourcePosition: { x: 60, y: 20 } });
  await says('Sheet 2 is cut');
  await app.page.getByRole('option', { name: /^Sheet 3/ }).click();
  await app.rows.last().hover({ position: { x: 60, y: 20 } });
  await app.page.mouse.down();
  await moveTo(100, 60);
  await moveTo(110, 60);
  await says('Clash');
  await moveTo(500, 300);
  await app.page.mouse.up();
  await says('Placed on sheet 3');
  const { layout } = await app.saved();
  expect(layout!.unplaced).toEqual([]);
  expect(layout!.sheets[0].placements[1]).toMatchObject({ x: expect.closeTo(450, -1), y: expect.closeTo(250, -1) });
});

test('a part that is all placed is dragged on as one more, and the sheet is seen by order', async () => {
  await show(layoutOf([1, at(0, 100, 100), at(1, 600, 100), at(2, 800, 100)]), [...PARTS, { ...PARTS[1], id: 2 }]);
  await app.rows.first().dragTo(app.sheet, { sourcePosition: { x: 60, y: 20 } });
  await app.button('Order one more').click();
  expect((await saved()).job.parts[0].quantity).toBe(2);

  await app.keysOnSheet('Escape');
  const fills = async () => [await pixel(110, 110), await pixel(610, 110), await pixel(810, 110)];
  expect(new Set(await fills()).size).toBe(3);
  await app.button('By order').click();
  const byOrder = await fills();
  expect(byOrder.map((fill) => fill === byOrder[1])).toEqual([false, true, true]);
  await app.page.getByRole('main').getByRole('button', { name: 'B-4, Birch 0 cut, 2 to cut' }).click();
  await says('B-4, Birch: 2 pieces on this sheet');
  expect((await fills()).map((fill, i) => fill === byOrder[i])).toEqual([false, true, true]);
  expect(await axeViolations(app)).toEqual([]);
  await app.button('Close orders').click();
});

test('a sheet whose parts are no longer ordered is marked out of date', async () => {
  await show(layoutOf([1, at(0, 100, 100)], [1, at(1, 10, 10), at(1, 200, 10)]), PARTS);
  await app.type('Quantity of plate 1', '1');
  await expect.poll(thumbnails, PATIENTLY).toEqual(['Sheet 1: Planned', 'Sheet 2: Out of date']);
});
