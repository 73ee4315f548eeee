import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { PLATE, WASHER } from './drawings';
import { journey } from './journey';

async function exportedAgain(app) {
  await app.button('Export DXF').click();
  await app.sees('Nothing has changed since the last export');
  await app.field('Sheet 1', app.dialog).check();
  const [{ text }] = await app.download(() => app.button('Export', app.dialog).click());
  await app.dialog.waitFor({ state: 'detached' });
  return text;
}

journey('a saved job reopens as it was, and unsaved work is asked about', async (app) => {
  await app.drop(PLATE, WASHER);
  await app.type('Quantity of washer', '5');
  await app.type('Job name', 'Brackets');
  await app.nest();
  const file = await app.saveFile();
  const [before] = await app.exportFiles();

  await app.button('New').click();
  await app.sees('So will the record of which sheets were exported');
  await app.button('Don’t save').click();
  await app.page.getByRole('list', { name: 'Recent jobs' }).getByText('Brackets').click();
  await app.settled();
  expect(await exportedAgain(app)).toBe(before.text);

  await app.type('Quantity of washer', '6');
  await app.drop({ name: 'cut short.nestwright', content: file.text.slice(0, 200) });
  await app.sees('cut short.nestwright is damaged');
  await app.drop({ name: file.name, content: file.text });
  await app.button('Cancel').click();
  expect(await app.field('Quantity of washer').inputValue()).toBe('6');
  await app.saveFile();
  await app.reload();
  await app.sees('1 part is not on a sheet yet');

  const overlapping = JSON.parse(file.text);
  for (const placement of overlapping.layout.sheets[0].placements) Object.assign(placement, { x: 300, y: 300 });
  await app.drop({ name: 'tampered.nestwright', content: JSON.stringify(overlapping) });
  await app.dialog.getByRole('button', { name: /^Open that job/ }).click();
  // The number 1 has been exported for the true layout.
  await app.sees('Sheet 2 is out of date');
  expect(await app.button('Export DXF').isDisabled()).toBe(true);
});

journey('the job and its layout come back after the host is killed', async (app) => {
  await app.drop(PLATE);
  await app.type('Quantity of plate', '5');
  await app.nest();
  const [before] = await app.exportFiles();
  await app.type('Job name', 'Never saved');
  await app.hasStored('Never saved');

  await app.restartHost();
  await app.sees('Your unsaved job was recovered');
  await app.sees('Not saved');
  expect(await app.field('Job name').inputValue()).toBe('Never saved');
  expect(await exportedAgain(app)).toBe(before.text);
});

journey(
  'a job, settings and a library of version 1 open whole',
  async (app) => {
    expect([await app.field('Length').inputValue(), await app.field('Part spacing').inputValue()]).toEqual([
      '120',
      '0.5',
    ]);
    expect(await app.page.getByRole('radio', { name: 'Thorough' }).isChecked()).toBe(true);
    await app.button('Add stock').click();
    await app.dialog.getByText('Top rack').first().waitFor();
    await app.page.keyboard.press('Escape');

    const old = JSON.parse(readFileSync(new URL('../output/fixtures/version-1.nestwright', import.meta.url), 'utf8'));
    old.layout.sheets[0].locked = true;
    await app.drop({ name: 'old.nestwright', content: JSON.stringify(old) });
    await app.sees('A locked sheet does not count as cut');
    expect(await app.saved()).toMatchObject({ version: 2, job: old.job, layout: old.layout });
  },
  {
    prepare(folder) {
      const store = (name, value) =>
        writeFileSync(join(folder, `${name}.json`), JSON.stringify({ version: 1, text: JSON.stringify(value) }));
      const exported = { format: 'svg', unit: 'in', sheetOutline: true, labels: false, singleFile: false };
      const lastSetup = { length: 3048, width: 1524, spacing: 12.7, margin: 25.4, unit: 'in' };
      store('settings', { unit: 'in', theme: 'dark', effort: 'thorough', export: exported, lastSetup });
      const form = { kind: 'sheet', length: 3048, width: 1524 };
      store('stock-library', [{ id: 0, name: 'Top rack', form, count: 3, cost: 80, material: 'Brass', thickness: 1 }]);
    },
  },
);
