import { expect } from 'vitest';
import { poseMapper } from '../../src-core/geometry/pose';
import { onScreen } from '../canvas/drive';
import { PLATE, WASHER } from './drawings';
import { journey } from './journey';
import type { Operator } from './operator';

/** Drags the only plate to the middle of a 2500 x 1250 sheet. */
async function dragPlate(app: Operator) {
  const { mouse } = app.page;
  const grip = poseMapper((await app.saved()).layout!.sheets[0].placements[0])({ x: 120, y: 50 });
  await app.painted();
  await mouse.move(...(await onScreen(app, grip.x, grip.y)));
  await mouse.down();
  await mouse.move(...(await onScreen(app, 1250, 625)), { steps: 3 });
  await mouse.up();
}

journey('a locked part stays while added parts are nested around it', async (app) => {
  await app.drop(PLATE);
  await app.type('Quantity of plate', '1');
  await app.nest();
  await dragPlate(app);
  await app.button('Lock part').click();
  const [locked] = (await app.saved()).layout!.sheets[0].placements;
  expect(locked.locked).toBe(true);

  await app.drop(WASHER);
  await app.type('Quantity of washer', '6');
  await app.type('Quantity of plate', '3');
  await app.nest();
  expect(await app.figure('Parts placed')).toBe('9 of 9');
  const { placements } = (await app.saved()).layout!.sheets[0];
  expect(placements.filter((each) => each.locked)).toEqual([locked]);
});

journey('each hand edit is one step to undo and redo', async (app) => {
  await app.drop(PLATE);
  await app.type('Quantity of plate', '1');
  await app.nest();
  const layouts = [(await app.saved()).layout];
  for (const edit of [() => dragPlate(app), () => app.keysOnSheet('r'), () => app.keysOnSheet('Delete')]) {
    await edit();
    layouts.push((await app.saved()).layout);
    expect(layouts.at(-1)).not.toEqual(layouts.at(-2));
  }
  await app.sees('1 × plate: taken off by hand');

  for (const step of [2, 1, 0]) {
    await app.page.keyboard.press('Control+z');
    expect((await app.saved()).layout).toEqual(layouts[step]);
  }
  await app.button('Redo').click();
  expect((await app.saved()).layout).toEqual(layouts[1]);
  await app.button('Undo').click();
  await app.button('Undo').click();
  expect((await app.saved()).layout).toBeNull();
});

journey('the offcut of a cut sheet is used in the next job, and then deducted', async (app) => {
  await app.drop(PLATE);
  await app.type('Job name', 'Monday');
  await app.nest();
  await app.button('Mark cut').click();
  await app.sees('Write OC-1 on the offcut');
  await app.button('New').click();
  await app.button('Don’t save').click();
  await app.sees('Drop your drawings here');
  await app.restartHost();

  await app.pick(() => app.button('Choose files').click(), WASHER);
  await app.button('Add stock').click();
  await app.dialog.getByLabel('Replace the stock').check();
  await app.button('Use', app.dialog.getByRole('listitem', { name: /Offcut OC-1 of Monday/ })).click();
  await app.nest();
  const { job, layout } = await app.saved();
  expect(job.stock).toMatchObject([{ form: { kind: 'remnant' }, count: 1 }]);
  expect(layout).toMatchObject({ sheets: [{ stock: job.stock[0].id }], unplaced: [] });

  await app.button('Mark cut').click();
  await app.sees('the library has 0');
  await app.button('Scrap the offcut').click();
  await app.button('Add stock').click();
  await app.sees('Sheets, rolls and offcuts that you save');
  await app.dialog.getByRole('radio', { name: 'Remnant' }).check();
  await app.pick(() => app.button('Choose a drawing').click(), PLATE);
  await app.sees('200 × 100 mm, 1 defect');
});

journey('methods are compared, and the best is taken', async (app) => {
  await app.drop(PLATE);
  await app.page.getByText('Advanced').click();
  await app.button('Compare methods').click();
  await app.type('Seconds each', '1');
  await app.button('Run all').click();
  await app.button('Stop', app.dialog).waitFor();
  await app.button('Run all').waitFor({ timeout: 90_000 });
  expect(await app.dialog.getByText(/Not run yet|Running/).count()).toBe(0);
  const best = await app.dialog.getByRole('row', { name: /Best/ }).getByRole('cell').allInnerTexts();
  await app.button('Take the best').click();
  await app.settled();
  expect(best.slice(0, 3)).toEqual(['0', await app.figure('Sheets'), await app.figure('Utilisation')]);

  await app.field('Method').selectOption('swarm');
  await app.field('Compaction').selectOption('off');
  expect((await app.saved()).search).toMatchObject({ strategy: 'swarm', variants: { compaction: 'off' } });
});
