import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { childrenOf, PATIENTLY } from '../support/processes';
import { circle, drawing, PLATE, rectangle } from './drawings';
import { journey } from './journey';

journey('Nest, Stop and edits in quick succession leave a layout of the job as it is', async (app) => {
  await app.openSample();
  for (const quantity of ['20', '21', '22']) {
    await app.field('Quantity of Side panel').fill('1');
    for (let press = 0; press < 3; press++) await app.page.keyboard.press('Control+Enter');
    await app.type('Quantity of Gusset', quantity);
    await app.page.getByRole('button', { name: /^(Nest|Place what is missing|Update the layout)$/ }).waitFor();
  }
  await app.startNest();
  await app.result.getByText('Searching').waitFor();
  await app.firstLayout();
  await app.type('Quantity of Gusset', '2');
  await app.sees('Out of date');
  await expect.poll(() => childrenOf(app.host().pid), PATIENTLY).toEqual([]);

  await app.nest();
  const { job, layout, stale } = await app.saved();
  const gusset = job.parts.find(({ name }) => name === 'Gusset')!.id;
  const placed = layout!.sheets.flatMap(({ count, placements }) => Array(count).fill(placements).flat());
  expect([stale, placed.filter(({ part }) => part === gusset).length]).toEqual([false, 2]);
});

journey(
  'a search survives a reload, and the layout survives the death of the solver',
  async (app) => {
    await app.openSample();
    await app.startNest();
    await app.firstLayout();
    const solvers = childrenOf(app.host().pid);
    await app.reload();
    await app.stopAtFirstLayout(() => expect(childrenOf(app.host().pid)).toEqual(solvers));
    const placed = await app.figure('Parts placed');

    await expect.poll(() => childrenOf(app.host().pid), PATIENTLY).toEqual([]);
    await app.button('Keep improving').click();
    await expect.poll(() => childrenOf(app.host().pid), PATIENTLY).toHaveLength(1);
    process.kill(childrenOf(app.host().pid)[0], 'SIGKILL');
    await app.sees('Your job and the last layout are kept');
    await app.settled();
    expect(await app.figure('Parts placed')).toBe(placed);
    await app.button('Copy diagnostics').click();
    await app.sees('Diagnostics copied');
    expect(await app.page.evaluate(() => navigator.clipboard.readText())).toMatch(/Nestwright[^]*failed/);

    await app.host().kill();
    await app.page.getByRole('alert').waitFor();
    expect((await app.exportFiles()).length).toBeGreaterThan(0);
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

journey(
  'damaged stores are set aside, and the app works on',
  async (app) => {
    for (const store of ['settings file', 'stock library', 'layer roles']) await app.sees(`${store} is damaged`);
    await app.button('Save to the library').click();
    await app.sees('is in your library');
    expect(readdirSync(app.dataFolder).filter((name) => name.includes('damaged'))).toHaveLength(3);
    await app.reload();
    await app.button('Add stock').click();
    await app.dialog.getByRole('listitem', { name: 'Sheet 2500 × 1250 mm' }).waitFor();
  },
  {
    prepare(folder) {
      writeFileSync(join(folder, 'settings.json'), '{"version":1,"te');
      writeFileSync(join(folder, 'stock-library.json'), JSON.stringify({ version: 1, text: '[{"id":"?"}]' }));
      writeFileSync(join(folder, 'layer-roles.json'), JSON.stringify({ version: 1, text: 'not JSON' }));
    },
  },
);

journey('stock is said to be in the library only once it is on the disk', async (app) => {
  await app.page.route('**/call/writeStore', (route) => route.abort(), { times: 1 });
  await app.button('Save to the library').click();
  await app.sees('has stopped running');
  expect(await app.page.getByText('is in your library').count()).toBe(0);
  await app.button('Save to the library').click();
  await app.sees('is in your library');
  expect(readdirSync(app.dataFolder)).toContain('stock-library.json');
});

journey('names with markup, slashes and other scripts stay text', async (app) => {
  const name = '<img src=x id=injected> ../../板 "ü"';
  const layers = [rectangle(80, 40, 1), circle(20, 20, 5, '<b id=injected>'), circle(50, 20, 5, '__proto__')];
  const injected = () => app.page.locator('#injected').count();
  await app.drop(drawing('odd.dxf', layers));
  await app.dialog.getByText('<b id=injected>').first().waitFor();
  await app.page.getByRole('radiogroup', { name: '__proto__' }).getByLabel('Ignore').click();
  await app.dialog.getByLabel('Remember these roles').waitFor();
  await app.button('Close the gap').click();
  await app.sees('1 part, 1 hole');
  expect(await injected()).toBe(0);
  await app.button('Add 1 part').click();

  await app.drop({ name: 'list.csv', content: `Name,File\n"${name.replaceAll('"', '""')}\nline",plate.dxf` }, PLATE);
  await app.rows.getByText(name).first().waitFor();
  await app.type('Job name', name);
  await app.nest();
  await app.button('Report').click();
  await app.dialog.getByText(name).first().waitFor();
  expect(await injected()).toBe(0);
  await app.page.keyboard.press('Escape');
  for (const file of [...(await app.exportFiles()), await app.saveFile()]) expect(file.name).not.toMatch(/[<>/\\"]/);
});

journey('a reload during a comparison ends it, and no trial takes the place of the layout', async (app) => {
  await app.openSample();
  await app.saveFile();
  await app.page.getByText('Advanced').click();
  await app.button('Compare methods').click();
  await app.type('Seconds each', '600');
  await app.button('Run all').click();
  await app.button('Take Automatic').waitFor();
  await app.reload();
  await expect.poll(() => childrenOf(app.host().pid), PATIENTLY).toEqual([]);
  expect((await app.saved()).layout).toBeNull();
});
