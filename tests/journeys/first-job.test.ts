import { expect } from 'vitest';
import { type Contour, contoursOf, PLATE, WASHER } from './drawings';
import { journey } from './journey';

const size = ({ minX, minY, maxX, maxY }: Contour) => [maxX - minX, maxY - minY].map(Math.round).sort((a, b) => b - a);
const gap = (a: Contour, b: Contour) =>
  Math.hypot(Math.max(0, a.minX - b.maxX, b.minX - a.maxX), Math.max(0, a.minY - b.maxY, b.minY - a.maxY));

journey('a first job goes from dropped drawings to a DXF that is right', async (app) => {
  await app.drop(PLATE, WASHER);
  await app.type('Quantity of plate', '4');
  await app.type('Quantity of washer', '3');
  expect(await app.rows.first().innerText()).toContain('200 × 100 mm');
  await app.type('Length', '2ft');
  await app.type('Width', '400');
  await app.type('Part spacing', '4,5');
  await app.type('Edge margin', '1/2"');
  expect(await app.button('Export DXF').isDisabled()).toBe(true);
  await app.nest();
  expect([await app.figure('Sheets'), await app.figure('Parts placed')]).toEqual(['1', '7 of 7']);

  const files = await app.exportFiles();
  expect(files.map(({ name }) => name)).toEqual([expect.stringMatching(/mm.*\.dxf$/)]);
  const contours = contoursOf(files[0].text);
  const plates = contours.filter(({ radius }) => !radius);
  expect(plates.map(size)).toEqual(Array(4).fill([200, 100]));
  expect(contours.flatMap(({ radius }) => radius ?? []).sort((a, b) => a - b)).toEqual([
    8, 8, 8, 10, 10, 10, 10, 30, 30, 30,
  ]);
  for (const { layer, minX, minY, maxX, maxY } of contours) {
    expect(layer).toBe('CUT');
    expect(Math.min(minX, minY, 609.6 - maxX, 400 - maxY)).toBeGreaterThan(12.69);
  }
  for (const [i, plate] of plates.entries())
    for (const other of plates.slice(i + 1)) expect(gap(plate, other)).toBeGreaterThan(4.49);

  await app.button('Export DXF').click();
  await app.field('Unit', app.dialog).selectOption('Inches');
  await app.dialog.getByLabel('Sheet outline').check();
  const [inches] = await app.download(() => app.button('Export', app.dialog).click());
  expect(contoursOf(inches.text).find(({ layer }) => layer === 'SHEET')?.maxX).toBeCloseTo(24);
});

journey('wrong values are explained, and a stale layout cannot be exported', async (app) => {
  await app.button('Shape').click();
  await app.type('Length', '3000', app.dialog);
  await app.drop(PLATE);
  await app.type('Quantity of plate', 'two');
  await app.sees('Enter a whole number');
  await app.button('Nest').click();
  expect(await app.page.locator(':focus').inputValue()).toBe('two');
  expect(await app.button('Stop').count()).toBe(0);
  await app.type('Quantity of plate', '2');
  await app.nest();
  await app.sees('1 × Rectangle 3000 × 100: larger than every sheet');

  await app.type('Part spacing', '8');
  await app.sees('Out of date');
  await app.page.keyboard.press('Control+e');
  expect([await app.button('Export DXF').isDisabled(), await app.dialog.count()]).toEqual([true, 0]);
  await app.page.keyboard.press('Control+z');
  await app.settled();
  await app.type('Job name', 'A new name changes no cut');
  await app.page.getByRole('radio', { name: 'inch' }).check();
  expect(await app.field('Part spacing').inputValue()).toBe('0.1969');
  expect(await app.button('Export DXF').isEnabled()).toBe(true);

  await app.button('New').click();
  await app.button('Don’t save').click();
  await app.sees('Drop your drawings here');
  expect([await app.field('Length').inputValue(), await app.field('Part spacing').inputValue()]).toEqual([
    '96',
    '0.25',
  ]);
});

journey('a search says whether it is still gaining', async (app) => {
  await app.openSample();
  await app.startNest();
  await app.sees(/Still gaining|Looking for a tighter fit/);
  await app.stopAtFirstLayout();
  await app.sees(/It was still gaining|The search had stopped gaining/);
  expect(await app.page.getByText('less than the layout you had').count()).toBe(0);
});
