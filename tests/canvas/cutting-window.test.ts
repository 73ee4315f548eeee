import { expect, test } from 'vitest';
import { STARTING_MACHINES } from '../../src-core/cutting/machine';
import { NO_CUTTING_SETTINGS, withMachine } from '../../src-core/cutting/settings';
import { circlePath } from '../../src-core/geometry/path';
import { createPart, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { PATIENTLY } from '../support/processes';
import { axeViolations, onScreen } from './drive';
import { commonLinesOf } from './edits';
import { at, layoutOf, plate } from './plates';
import { app, drag, inked, pixel, saved, says, show, useOneWindow } from './sheet-window';

const PARTS = [plate(0, 200, 100), plate(1, 100, 100)];
const SHARING = { cutting: { ...NO_CUTTING_SETTINGS, kerf: 0.2, commonLines: true } };
const onMachine = (change: object) => ({
  cutting: withMachine(NO_CUTTING_SETTINGS, { ...STARTING_MACHINES[0], ...change }),
});
const drilled = (radius: number) =>
  createPart(2, 'drilled', plainGeometry(rectanglePath(100, 100), [circlePath({ x: 50, y: 50 }, radius)]));

useOneWindow();

test('a dragged part snaps to a shared edge, which is drawn, and leaves it again', async () => {
  await show(layoutOf([1, at(0, 100, 100), at(1, 600, 100)]), PARTS, SHARING);
  const sharedEdges = async () => {
    const { job, sheets } = await saved();
    return commonLinesOf(job, sheets[0]);
  };
  await drag([650, 150], [356, 153], () => says('Shares an edge'));
  expect(await sharedEdges()).toMatchObject([{ from: { x: expect.closeTo(300.1, 6), y: expect.closeTo(100, 6) } }]);
  expect(await pixel(300.1, 150)).toBe('20,115,63,255');
  await app.page.keyboard.down('Alt');
  await drag([350, 150], [356, 170]);
  await app.page.keyboard.up('Alt');
  expect(await sharedEdges()).toEqual([]);
});

test('a double click selects a whole block, which moves as one', async () => {
  await show(layoutOf([1, at(0, 100, 100), at(1, 300.2, 100), at(1, 405.2, 100)]), PARTS, SHARING);
  await says('1 block.');
  await app.page.mouse.dblclick(...(await onScreen(app, 350, 150)));
  await says('2 parts selected');
  await drag([350, 150], [350, 350]);
  const { job, sheets } = await saved();
  expect(sheets[0].placements.map(({ y }) => y > 250)).toEqual([true, true, false]);
  expect(commonLinesOf(job, sheets[0])).toHaveLength(1);
});

test('a clamp zone is drawn, and a part dropped on it slides off', async () => {
  await show(
    layoutOf([1, at(1, 10, 10)]),
    PARTS,
    onMachine({ clampZones: [{ x: 400, y: 0, length: 200, width: 80 }] }),
  );
  expect([await inked([390, 20, 440, 60], 'warn'), await inked([310, 20, 340, 60], 'warn')]).toEqual([true, false]);
  await drag([60, 60], [500, 100], () => says('lies on a clamp zone'));
  expect((await saved()).sheets[0].placements[0].y).toBeCloseTo(90, 1);
});

test('a contour with no place for a lead-in is marked and named, until there is room', async () => {
  await show(layoutOf([1, at(2, 100, 100), at(1, 600, 100)]), [...PARTS, drilled(10)], onMachine({ leadIn: 30 }));
  await says('no room for a lead-in of 30 mm in a hole or pocket of "drilled"');
  const marked = async () => [await inked([135, 135, 165, 165], 'danger'), await inked([90, 90, 130, 210], 'danger')];
  expect(await marked()).toEqual([true, false]);
  expect(await axeViolations(app)).toEqual([]);
  await show(layoutOf([1, at(2, 100, 100)]), [...PARTS, drilled(10)], onMachine({ leadIn: 3 }));
  expect(await marked()).toEqual([false, false]);
});

test('the cutting order is played, and the slider goes to any cut', async () => {
  await show(layoutOf([1, at(0, 600, 100), at(1, 800.2, 100), at(2, 100, 100)]), [...PARTS, drilled(20)], SHARING);
  await app.button('Cutting order').click();
  await says('Cut 4: outline of a block of 2 parts. The head travels');
  const slider = app.page.getByRole('slider', { name: 'Cuts made' });
  const holeIsCut = () => inked([120, 160, 180, 180], 'text', 'canvas:not([data-current])');
  expect(await holeIsCut()).toBe(true);
  await slider.press('Home');
  expect(await holeIsCut()).toBe(false);
  for (const words of ['Cut 1: hole in 3. drilled', 'Cut 2: outline of 3. drilled', 'Cut 3: common line between 2']) {
    await slider.press('ArrowRight');
    await says(words);
  }
  expect(await axeViolations(app)).toEqual([]);
  await app.button('Play').click();
  await says('Cut 4:');

  await app.keysOnSheet('n', 'Delete');
  await expect.poll(() => slider.getAttribute('max'), PATIENTLY).toBe('2');
  await app.button('Close cutting order').click();
  await saved();
});

test('a sheet that is out of date has no cutting order, and says why', async () => {
  await show(layoutOf([1, at(1, 100, 100), at(1, 150, 100)]), PARTS);
  await app.keysOnSheet('c');
  await says('This sheet cannot be cut as it is. "plate 1" and "plate 1" overlap.');
});

test('the offcut line and etched labels are drawn once export is to add them', async () => {
  await show(layoutOf([1, at(0, 10, 10), at(0, 10, 390)]), PARTS);
  const drawn = async () => [await inked([205, 200, 225, 300], 'text'), await inked([20, 20, 200, 100], 'mark')];
  expect(await drawn()).toEqual([false, false]);
  await app.button('Export DXF').click();
  await app.dialog.getByLabel('Offcut line').check();
  await app.field('Etch on each part').selectOption('name');
  await app.button('Cancel', app.dialog).click();
  await expect.poll(drawn, PATIENTLY).toEqual([true, true]);
});
