import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { circle, drawing, rectangle } from '../journeys/drawings';
import { journey } from '../journeys/journey';
import type { Operator } from '../journeys/operator';
import { accessibilityFaults } from '../panels/accessibility';
import { encoded, workbook } from './lists';

const plate = (name: string, length = 80) => drawing(name, [rectangle(length, 40), circle(10, 10, 3)]);

async function order(app: Operator) {
  const { parts } = (await app.saved()).job;
  return parts.map(({ name, quantity, material, thickness }) => [name, quantity, material, thickness]);
}

journey('unsure headings are shown, changed, and remembered after a restart', async (app) => {
  const list = (name: string, wanted: number) => ({
    name: `${name}.csv`,
    content: `Name,Length,Width,Wanted,Price,Amount,Stuff,Due\n${name},200,100,${wanted},25,50.00,Corian,2027-03-25`,
  });
  await app.drop(list('top', 2));
  await app.sees('Column "Amount" looks like money');
  expect(await accessibilityFaults(app)).toEqual([]);
  await app.field('Meaning of Wanted').selectOption('Quantity');
  await app.field('Meaning of Stuff').selectOption('Material');
  await app.sees('2 of 200 × 100 mm, Corian, due 2027-03-25');
  await app.button('Add 1 row').click();
  await app.field('Quantity of top').waitFor();
  await app.hasStored('meanings');

  await app.reload();
  await app.drop(list('shelf', 7));
  await app.field('Quantity of shelf').waitFor();
  expect(await order(app)).toContainEqual(['shelf', 7, 'Corian', null]);

  // What was remembered wrongly can be put right.
  await app.button('Forget these headings').click();
  await app.drop(list('side', 1));
  await app.sees('Column "Amount" looks like money');
});

journey('a code page is chosen, a list is put off, and a clean workbook asks nothing', async (app) => {
  await app.drop({ name: 'pins.csv', content: encoded('Name,Length,Width,Qty\nČep,100,50,3', 'windows-1250') });
  await app.sees('could be Central European');
  await app.page.keyboard.press('Escape');
  await app.button('Check the list').click();
  await app.field('Letters').selectOption('Central European');
  await app.sees('Nothing is in doubt');
  await app.button('Add 1 row').click();
  await app.field('Quantity of Čep').waitFor();

  const rows = [
    ['Item', 'Part Number', 'Description', 'Qty', 'Material', 'Thickness', 'Mass'],
    [1, 'H-1', 'Hub', 2, 'S235', 3, 0.4],
    [2, 'H-2', 'Lid', 5, 'S235', 2.5, 0.2],
  ];
  await app.drop({ name: 'bom.xlsx', content: workbook({ Parts: { rows } }) }, plate('H-1.dxf'));
  await app.sees('1 row with no drawing');
  await app.drop(plate('H-2.dxf', 60));
  await app.field('Quantity of H-2').waitFor();
  expect(await order(app)).toEqual([
    ['Čep', 3, '', null],
    ['H-1', 2, 'S235', 3],
    ['H-2', 5, 'S235', 2.5],
  ]);
});

journey('what names say is offered, and a file of the wrong kind gets advice', async (app) => {
  const folder = join(app.dataFolder, 'Steel_3mm');
  mkdirSync(folder);
  for (const { name, content } of [plate('side QTY_4.dxf'), plate('5mm 2x knife.dxf', 60)])
    writeFileSync(join(folder, name), content);
  await app.drop(folder);
  await app.sees('File names give');
  expect((await order(app)).map(([, quantity]) => quantity)).toEqual([1, 1]);
  await app.button('Use the names').click();
  expect(await order(app)).toEqual([
    ['5mm 2x knife', 2, 'Steel', 5],
    ['side QTY_4', 4, 'Steel', 3],
  ]);

  await app.drop({ name: 'order.xls', content: 'anything' });
  await app.sees(/Save it as \.xlsx or CSV/);
});

journey('a wide list opens on the column in doubt, and many drawings are read on several workers', async (app) => {
  await app.page.evaluate("Object.defineProperty(navigator, 'hardwareConcurrency', { value: 4 })");
  const names = ['a', 'b', 'c', 'd'];
  const padding = `999\n${'-'.repeat(100)}\n`.repeat(3000);
  const drawings = names.map((name, i) => ({ name: `${name}.dxf`, content: padding + plate('', 50 + 10 * i).content }));
  const content = [
    'Item,Part Number,Rev,Description,Qty,UOM,Material,Thickness,Mass,Customer,PO,Price,Route',
    ...names.map((name, i) => `${i + 1},${name},B,Side plate,${i + 2},EA,S235,3,0.4,Ada Ltd,PO-17,12.50,L${i}`),
    '5,e,A,Cover,some,EA,S235,3,0.4,Ada Ltd,PO-17,9.00,L1',
  ].join('\n');
  await app.drop({ name: 'order.csv', content }, ...drawings);
  await app.sees('Left out: the quantity "some"');
  await expect.poll(() => app.field("The list's table").evaluate((table) => table.scrollLeft)).toBeGreaterThan(0);
  await Promise.all([app.page.waitForEvent('worker'), app.button('Add 4 rows').click()]);
  await app.field('Quantity of d').waitFor();
  expect(await order(app)).toEqual(names.map((name, i) => [name, i + 2, 'S235', 3]));
});
