import { expect } from 'vitest';
import { circle, drawing, PLATE, rectangle, WASHER } from './drawings';
import { journey } from './journey';

journey('two materials from a CSV each go on their own stock', async (app) => {
  const content = [
    'Name;File;Length;Width;Quantity;Material;Thickness',
    'Base;plate.dxf;;;3;Steel;3',
    'Spacer;washer.dxf;;;4;Aluminium;1,5',
    'Lid;;120;80;2;Aluminium;1,5',
    'Wrong;;120;wide;2;Steel;3',
  ].join('\r\n');
  await app.drop({ name: 'order 17.csv', content }, PLATE);
  await app.sees(/order 17\.csv.*row 5/i);
  await app.sees('washer.dxf (order 17.csv, row 3)');
  await app.pick(() => app.button('Find drawings').click(), WASHER);
  expect(await app.field('Quantity of Spacer').inputValue()).toBe('4');
  await app.button('Add stock for each').click();
  await app.nest();

  const { job, layout } = await app.saved();
  const sheets = layout!.sheets.map(({ stock, placements }) => {
    const { material, thickness } = job.stock.find(({ id }) => id === stock)!;
    const names = placements.map(({ part }) => job.parts.find(({ id }) => id === part)!.name);
    return `${material} ${thickness}: ${names.sort().join(' ')}`;
  });
  expect(sheets.sort()).toEqual(['Aluminium 1.5: Lid Lid Spacer Spacer Spacer Spacer', 'Steel 3: Base Base Base']);
  expect(job.name).toBe('order 17');
});

journey('the review mends a gap and a unit in one click, and bad files stop no others', async (app) => {
  const open = drawing('gap.dxf', [rectangle(80, 40, 0.8), circle(20, 20, 5)]);
  const huge = drawing('huge.dxf', [rectangle(300, 200)], 1);
  await app.drop(open, huge, PLATE, { name: 'scan.dxf', content: '%PDF-1.7\n' });
  await app.dialog.getByText(/0\.8 mm gap/).waitFor();
  expect(await app.dialog.locator('.ring.problem').count()).toBeGreaterThan(0);
  expect(await app.button('Add parts').isDisabled()).toBe(true);
  await app.button('Close the gap').click();
  await app.sees('1 part, 1 hole');
  await app.button('Add 1 part').click();

  await app.page.keyboard.press('Escape');
  await app.sees('Not in the job yet: 1 drawing');
  await app.sees(/scan\.dxf.*PDF/);
  await app.button('Review').click();
  await app.dialog.getByRole('button', { name: /Read as millimetres/ }).click();
  await app.sees('Nothing needs mending');
  await app.button('Add 1 part').click();

  await app.drop(drawing('unitless.dxf', [rectangle(20, 10)], 0));
  await app.page.getByRole('button', { name: /Read as inches/ }).click();
  await app.rows.getByText('508 × 254 mm').waitFor();
  const sizes = (await app.rows.allInnerTexts()).map((text) => /\d+ × \d+/.exec(text)![0]);
  expect(sizes).toEqual(['200 × 100', '80 × 40', '300 × 200', '508 × 254']);

  await app.drop(PLATE);
  await app.sees(/already had parts of these names.*plate/);
});

journey('a changed layer role is applied and remembered', async (app) => {
  const withLogo = (name: string) => drawing(name, [rectangle(90, 60), circle(30, 30, 9, 'Acme')]);
  await app.drop(withLogo('first.dxf'));
  await app.type('Quantity of first', '7');
  await app.rows.getByRole('button').click();
  await app.page.getByRole('button', { name: /Review drawing/ }).click();
  await app.sees('1 part, 1 hole');
  await app.page.getByRole('radiogroup', { name: 'Role of layer Acme' }).getByLabel('Mark').click();
  await app.sees('1 part, 0 holes');
  await app.button('Apply').click();
  await app.saveFile();
  await app.hasStored('Acme');

  await app.reload();
  await app.drop(withLogo('second.dxf'));
  await app.sees('Layer Acme is taken for marks, as you chose before');
  const { parts } = (await app.saved()).job;
  expect(parts.map(({ quantity, geometry }) => [quantity, geometry.holes.length, geometry.marks.length])).toEqual([
    [7, 0, 1],
    [1, 0, 1],
  ]);
});

journey('a colour that is remembered as a mark does not hide the defect of a remnant', async (app) => {
  const inBlue = (name: string) => drawing(name, [rectangle(300, 200), [...circle(150, 100, 60), 62, 5]]);
  await app.drop(inBlue('first.dxf'));
  await app.dialog.getByRole('button', { name: 'Blue is marked' }).click();
  await app.sees('1 part, 0 holes');
  await app.button('Add 1 part').click();
  await app.drop(inBlue('second.dxf'));
  await app.sees(/As you chose before.*blue/);

  await app.button('Add stock').click();
  await app.dialog.getByRole('radio', { name: 'Remnant' }).check();
  await app.pick(() => app.button('Choose a drawing').click(), inBlue('offcut.dxf'));
  await app.button('Use in this job').click();
  const { parts, stock } = (await app.saved()).job;
  expect(parts.map(({ geometry }) => geometry.holes.length)).toEqual([0, 0]);
  expect(stock.at(-1)!.form).toMatchObject({ shape: { holes: [{ closed: true }] } });
});

journey('a list of thousands can be searched, selected and changed by keyboard', async (app) => {
  const lines = Array.from({ length: 3000 }, (_, i) => `Blank ${i} ${i % 1000 ? 'plain' : 'odd'},${50 + i},40,1`);
  await app.drop({ name: 'blanks.csv', content: ['Name,Length,Width,Quantity', ...lines].join('\n') });
  await app.rows.first().getByRole('button').focus();
  await app.page.keyboard.press('End');
  expect(await app.field('Part name').inputValue()).toBe('Blank 2999 plain');
  expect(await app.rows.count()).toBeLessThan(30);

  await app.field('Search parts').fill('ODD');
  await app.rows.first().getByRole('button').press('Control+a');
  await app.field('Rotation').selectOption('Any angle');
  await app.type('Quantity', '5');
  await app.type('Number of sets', '2');
  await app.sees('3000 kinds, 6024 to cut');
  expect(await app.rows.getByText('any angle').count()).toBe(3);
  await app.rows.first().getByRole('button').press('Delete');
  await app.sees('2997 kinds');
});

journey('a job name that is being typed outlasts an import that ends meanwhile', async (app) => {
  await app.field('Job name').pressSequentially('Mon');
  await app.drop(PLATE);
  await app.field('Quantity of plate').waitFor();
  await app.page.keyboard.type('day\n');
  expect((await app.saved()).job.name).toBe('Monday');
});

journey('"Nothing was added" goes once something is', async (app) => {
  await app.drop({ name: 'scan.dxf', content: '%PDF' });
  await app.sees('Nothing was added.');
  await app.drop(PLATE);
  await app.field('Quantity of plate').waitFor();
  expect(await app.page.getByText('Nothing was added.').count()).toBe(0);
});

journey('files are accepted as they enter the window, so a drop that comes at once is not lost', async (app) => {
  const accepted = await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'plate.dxf'));
    return !document.body.dispatchEvent(new DragEvent('dragenter', { dataTransfer, bubbles: true, cancelable: true }));
  });
  expect(accepted).toBe(true);
});
