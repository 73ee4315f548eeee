import { expect, test } from 'vitest';
import { createPart, discGeometry } from '../../src-core/job/part';
import { PATIENTLY } from '../support/processes';
import { onScreen, showJob } from './drive';
import { at, jobFor, layoutOf, plate } from './plates';
import { app, moveTo, pixel, saved, says, show, useOneWindow } from './sheet-window';

const PARTS = [plate(0, 200, 100, { mirror: true }), plate(1, 100, 100, { name: '<b>אוגן</b>' })];
const PAIR = layoutOf([1, at(0, 100, 100), at(1, 600, 100)], [1, at(0, 10, 10)]);

useOneWindow();

test('parts are painted where they lie, turned and flipped, in the theme of the moment', async () => {
  await show(layoutOf([1, { ...at(0, 500, 400, 90), mirrored: true }]), PARTS);
  const bare = await pixel(50, 50);
  expect(await pixel(420, 220)).not.toBe(bare);
  expect([await pixel(550, 300), await pixel(450, 450)]).toEqual([bare, bare]);
  await app.page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => pixel(50, 50), PATIENTLY).not.toBe(bare);
  await app.page.emulateMedia({ colorScheme: 'light' });
});

test('the wheel zooms about the pointer, a drag pans, and Fit returns', async () => {
  const { page } = app;
  await show(PAIR, PARTS);
  const [corner, pivot] = [await onScreen(app, 0, 0), await onScreen(app, 450, 350)];
  await page.mouse.move(...pivot);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await onScreen(app, 0, 0))[0], PATIENTLY).toBeLessThan(corner[0] - 50);
  await page.mouse.down();
  await page.mouse.move(pivot[0] + 40, pivot[1] + 20, { steps: 2 });
  await page.mouse.up();
  expect(await onScreen(app, 450, 350)).toEqual([
    expect.closeTo(pivot[0] + 40, -0.5),
    expect.closeTo(pivot[1] + 20, -0.5),
  ]);
  await app.button('Fit sheet').click();
  expect(await onScreen(app, 0, 0)).toEqual(corner);
});

test('a dragged part shows its clash, slides clear when dropped, and is one step of undo', async () => {
  await show(PAIR, PARTS);
  await moveTo(650, 150);
  await app.page.mouse.down();
  await moveTo(330, 150);
  await says('Clash');
  await app.page.mouse.up();
  await says('nearest free place');
  expect((await saved()).sheets[0].placements[1]).toMatchObject({
    x: expect.closeTo(305, 1),
    y: expect.closeTo(100, -1),
  });
  await app.keysOnSheet('Control+z');
  expect(await saved()).toMatchObject(PAIR);
});

test('Escape abandons a drag, and a drop on a thumbnail moves the part to that sheet', async () => {
  const { page } = app;
  await show(PAIR, PARTS);
  await moveTo(650, 150);
  await page.mouse.down();
  await moveTo(800, 300);
  await app.keysOnSheet('Escape');
  await page.mouse.up();
  await moveTo(650, 150);
  await page.mouse.down();
  await moveTo(650, 50);
  await page.getByRole('option', { name: /^Sheet 2/ }).hover();
  await page.mouse.up();
  await says('Moved to sheet 2');
  expect((await saved()).sheets.map(({ placements }) => placements.map(({ part }) => part))).toEqual([[0], [0, 1]]);
});

test('the keys alone select, nudge, carry, rotate, flip and lock', async () => {
  const { keyboard } = app.page;
  await show(PAIR, PARTS);
  await app.keysOnSheet('n', 'Shift+ArrowUp');
  await says('at 100, 110');
  for (let repeat = 0; repeat < 3; repeat++) await keyboard.down('ArrowRight');
  await keyboard.up('ArrowRight');
  await says('at 103, 110');
  await app.keysOnSheet('Control+z');
  await says('at 100, 110');
  await app.keysOnSheet('Space', ...Array(7).fill('Shift+ArrowRight'), 'Space', 'r', 'f', 'l', 'ArrowUp');
  await says('is locked');
  await app.keysOnSheet('Shift+L');
  const [sheet] = (await saved()).sheets;
  expect(sheet.locked).toBe(true);
  expect(sheet.placements[0]).toEqual({ part: 0, x: 840, y: 60, rotation: 270, mirrored: true, locked: true });
});

test('on a repeated sheet, one copy or all can lose a part, which can be placed again', async () => {
  await show(layoutOf([4, at(0, 100, 100), at(1, 600, 100)]), PARTS);
  await app.button('Edit just one copy').click();
  await app.keysOnSheet('PageDown', 'Shift+N', 'Delete');
  await says('3 parts taken off');
  await app.keysOnSheet('p');
  await app.page.getByLabel('Onto').selectOption('A new sheet');
  await app.button('Place').click();
  await says('Placed on sheet 3');
  const { sheets, unplaced } = await saved();
  expect(sheets.map(({ count, placements }) => [count, placements.length])).toEqual([
    [1, 2],
    [3, 1],
    [1, 1],
  ]);
  expect(unplaced).toMatchObject([{ part: 1, count: 2 }]);
});

test('pointing at a part names it on the sheet, and pointing in the list finds it', async () => {
  await show(PAIR, PARTS);
  await moveTo(650, 150);
  await says('2. <b>אוגן</b> · 100 × 100 mm');
  await app.rows.first().hover();
  await says('plate 0: 1 piece on this sheet. Also on sheet 2.');
});

test('of hundreds of sheets only those in sight have thumbnails, and the keys reach the last', async () => {
  await show(
    {
      sheets: Array.from({ length: 300 }, (_, i) => layoutOf([2, at(0, 10 + i, 10)]).sheets[0]),
      unplaced: [],
    },
    PARTS,
  );
  const strip = app.page.getByRole('listbox', { name: 'Sheets' });
  await strip.press('End');
  expect(await strip.getByRole('option', { selected: true }).innerText()).toMatch(
    /Sheet 300\s+Planned ×2\s+4\.0%\s+Offcut 1000 × 385 mm/,
  );
  expect(await strip.getByRole('option').count()).toBeLessThan(10);
});

test('a search leaves the view where the operator put it', async () => {
  const layout = { sheets: [], unplaced: [{ part: 0, count: 60, reason: 'new' }] };
  await showJob(app, jobFor(layout, [createPart(0, 'disc', discGeometry(110))], { name: 'Discs' }), null);
  await app.keysOnSheet('+', 'ArrowLeft');
  const across = async () => (await onScreen(app, 1000, 0))[0] - (await onScreen(app, 0, 0))[0];
  const zoomed = await across();
  await app.nest();
  expect(await across()).toBeCloseTo(zoomed, 1);
  await app.saved();
});
