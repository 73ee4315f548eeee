import { expect } from 'vitest';
import { PLATE, WASHER } from './drawings';
import { journey } from './journey';

async function exportedAgain(app) {
  await app.button('Export DXF').click();
  await app.sees('Nothing has changed since the last export');
  await app.field('Sheet 1', app.dialog).check();
  return (await app.download(() => app.button('Export', app.dialog).click()))[0].text;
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
  await app.sees('Sheet 1 is out of date');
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
