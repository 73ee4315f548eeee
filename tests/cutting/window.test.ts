import DxfParser from 'dxf-parser';
import { expect } from 'vitest';
import { PLATE } from '../journeys/drawings';
import { journey } from '../journeys/journey';

journey('an operator sets up a machine, nests with common lines and exports', async (app) => {
  const { page, dialog } = app;
  const unfold = (title, within = page) => within.locator('summary', { hasText: title }).first().click();
  await app.drop(PLATE);
  await app.type('Quantity of plate', '6');
  await unfold('Machine');
  await app.field('Machine profile').selectOption('Plasma');
  await app.sees('These values are starting points');
  await app.type('Part spacing', '1');
  await app.sees('less than the kerf of 2 mm');
  await app.type('Part spacing', '8');

  await app.button('Edit this profile').click();
  await app.type('Name', 'Big plasma', dialog);
  await unfold('Layers and colours', dialog);
  await app.type('Holes: layer', 'INSIDE', dialog);
  await unfold('Clamp zones', dialog);
  await app.button('Add a zone', dialog).click();
  await app.button('Save', dialog).click();
  await page.getByLabel('Common lines').first().check();
  await page.getByRole('button', { name: 'Nest', exact: true }).click();
  await app.settled();
  await app.painted();

  await app.button('Export DXF').click();
  await dialog.getByLabel('Offcut line').check();
  await app.field('Etch on each part', dialog).selectOption('Its number');
  const [file] = await app.download(() => app.button('Export', dialog).click());
  const layers = new DxfParser().parseSync(file.text).entities.map(({ layer }) => layer);
  expect([layers[0], ...layers.slice(-2)]).toEqual(['ETCH', 'CUT', 'OFFCUT']);
  expect(layers).toEqual(expect.arrayContaining(['COMMON', 'INSIDE']));
  expect(layers.filter((layer) => layer === 'CUT').length).toBeLessThan(6);

  await app.hasStored('Big plasma');
  expect((await app.saved()).job.cutting).toMatchObject({
    kerf: 2,
    commonLines: true,
    machine: { name: 'Big plasma', startingPoint: false, clampZones: [{ length: 100, width: 50 }] },
  });
});
