import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { axeViolations, onScreen } from './drive';
import { at, layoutOf, plate } from './plates';
import { app, clickAt, drag, saved, says, show, useOneWindow } from './sheet-window';

const PARTS = [plate(0, 200, 100), plate(1, 100, 100)];
const THREE = layoutOf([1, at(0, 100, 100), at(1, 320, 100), at(1, 800, 300)]);
const places = async () => (await saved()).sheets[0].placements.map(({ x, y }) => [x, y].map(Math.round).join());

useOneWindow();

test('a box or Shift selects several parts, which move, turn, flip and lock as one', async () => {
  await show(THREE, PARTS);
  await drag([50, 50], [450, 250]);
  await says('2 parts selected · 320 × 100 mm · at 100, 100');
  await drag([150, 150], [150, 300]);
  await says('Moved.');
  const [first, second] = (await saved()).sheets[0].placements;
  expect([first.y, second.y - first.y, second.x - first.x]).toEqual([
    expect.closeTo(250, -0.7),
    0,
    expect.closeTo(220),
  ]);
  await app.keysOnSheet('Control+z', 'r');
  await says('Rotated by 90°');
  expect(await places()).toEqual(['310,10', '310,230', '800,300']);

  await app.button('Flip').click();
  await says('"plate 0" may not be flipped. The rules of 1 more');
  await app.button('Allow flipping').click();
  await app.page.keyboard.down('Shift');
  await clickAt(850, 350);
  await clickAt(260, 280);
  await app.page.keyboard.up('Shift');
  await app.button('Lock part').click();
  const { placements } = (await saved()).sheets[0];
  expect(placements.map(({ mirrored, locked }) => [mirrored, locked])).toEqual([
    [true, true],
    [true, undefined],
    [false, true],
  ]);
});

test('a forbidden turn says so and moves nothing, and allowing it is one step of undo', async () => {
  await show(THREE, PARTS.with(0, plate(0, 200, 100, { rotation: { kind: 'step', degrees: 180 } })));
  await app.keysOnSheet('n', 'r');
  await says('may turn only by 180°');
  await app.keysOnSheet('Enter');
  await says('Rotated to 180°');
  await app.keysOnSheet('t');
  await app.button('Allow any angle').click();
  await says('Rotated to 185°.');
  expect((await saved()).job.parts[0].rotation).toEqual({ kind: 'free' });
  await app.keysOnSheet('Control+z');
  const { job, sheets } = await saved();
  expect([job.parts[0].rotation, sheets[0].placements[0].rotation]).toEqual([{ kind: 'step', degrees: 180 }, 180]);
});

test('a position and an angle are typed, even by way of a clash, and a push closes the gap that is measured', async () => {
  await show(THREE, PARTS);
  await clickAt(850, 350);
  await app.button('Position').click();
  await app.type('Y', '120');
  await app.type('X', '350');
  await says('overlap');
  await app.type('Y', '250.5');
  await app.type('Angle', '90');
  await says('Rotated to 90°.');
  expect(await axeViolations(app)).toEqual([]);
  await app.keysOnSheet('Escape', 'd');
  await says('50.5 mm from 2. plate 1 to 2. plate 1, the nearest');
  await clickAt(500, 499);
  await says("149.5 mm from 2. plate 1 to the sheet's edge");

  await app.keysOnSheet('Escape', 'Control+Shift+ArrowDown');
  await says('Pushed 45.5 mm');
  await app.keysOnSheet('e');
  await app.button('Push right').click();
  expect(await places()).toEqual(['100,100', '320,100', '990,205']);
});

test('a grid is made of the pieces that are ordered, or orders more', async () => {
  await show(THREE, PARTS);
  await clickAt(370, 150);
  await app.button('Repeat').click();
  await app.type('Columns', '3');
  await app.type('Rows', '2');
  await app.sees('The order is 4 short');
  expect(await axeViolations(app)).toEqual([]);
  await app.button('Make grid').click();
  expect(await places()).toEqual(['100,100', '320,100', '320,205']);

  await app.keysOnSheet('g');
  await app.type('Gap', '10');
  await app.page.getByLabel('Order more').check();
  await app.button('Make grid').click();
  expect((await places()).slice(3)).toEqual(['430,100', '430,205']);
  expect((await saved()).job.parts[1].quantity).toBe(4);
});

test.each([
  [1366, 768, 640],
  [853, 440, 400],
])(
  'at %d × %d the sheet is large, the tools keep to one row, and the thickness is whole',
  async (width, height, least) => {
    await app.page.setViewportSize({ width, height });
    const material = { material: 'Stainless steel 316L, brushed, with film', thickness: 12.7 };
    await show(
      THREE,
      PARTS.map((part) => ({ ...part, ...material, order: 'A-17' })),
    );
    const boxOf = async (found: Locator) => (await found.boundingBox())!;
    expect((await boxOf(app.button('Fit sheet'))).y).toBe((await boxOf(app.button('Cutting order'))).y);
    await app.keysOnSheet('n');
    const [[left], [right, bottom]] = [await onScreen(app, 0, 500), await onScreen(app, 1000, 0)];
    expect(right - left).toBeGreaterThan(least);
    expect(bottom).toBeLessThan(height);

    expect((await boxOf(app.button('Fit sheet'))).y).toBe((await boxOf(app.button('Rotate left'))).y);
    const thumbnail = app.page.getByRole('option', { name: /^Sheet 1/ });
    const [card, thickness] = [await boxOf(thumbnail), await boxOf(thumbnail.getByText('12.7 mm'))];
    expect(thickness.x + thickness.width).toBeLessThan(card.x + card.width);
    expect(card.y + card.height).toBeLessThanOrEqual(height);

    await app.keysOnSheet('e');
    expect((await boxOf(app.button('Push right'))).y).toBeCloseTo((await boxOf(app.field('X'))).y, -1);
  },
);
