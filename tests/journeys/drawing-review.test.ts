import { expect } from 'vitest';
import * as draw from '../import/drawings';
import { journey } from './journey';
import type { Operator } from './operator';

const [RED, BLUE] = [
  [62, 1],
  [62, 5],
];
const file = (name: string, entities: unknown[], units = 4) => ({ name, content: draw.dxf(entities, { units }) });
const engraved = (name: string, length: number) =>
  file(name, [
    draw.rectangle(0, 0, length, 100, ...RED),
    draw.circle(15, 15, 4, ...RED),
    draw.rectangle(40, 20, 80, 60, ...BLUE),
  ]);

/** Where a point of a drawing of this size, with its corner at the origin, is on the screen. */
async function pixelOf(app: Operator, [length, width]: number[], x: number, y: number): Promise<[number, number]> {
  const shown = (await app.dialog.locator('.view path.part').boundingBox())!;
  return [shown.x + (shown.width * x) / length, shown.y + shown.height * (1 - y / width)];
}

journey('a colour is asked about once, for waiting drawings and later ones', async (app) => {
  await app.drop(engraved('first.dxf', 150), engraved('second.dxf', 160));
  await app.sees(/differ in colour.*blue is marked/);
  await app.button('Add 1 part').click();
  await app.field('Quantity of second').waitFor();
  await app.saveFile();
  await app.hasStored('#0000ff');

  await app.reload();
  await app.drop(engraved('third.dxf', 170));
  await app.sees('As you chose before, blue is marked');
  const { parts } = (await app.saved()).job;
  expect(parts.map(({ geometry }) => [geometry.holes.length, geometry.marks.length])).toEqual(parts.map(() => [1, 1]));
  expect(parts.at(-1)!.name).toBe('third');
});

journey('eighteen open ribs are one row, and two clicks', async (app) => {
  const ribs = Array.from({ length: 18 }, (_, i) => [
    draw.polyline([[1, 30 * i], ...draw.corners(0, 30 * i, 200 + i, 20).slice(1), [0, 30 * i]], false),
    draw.circle(20, 30 * i + 10, 4),
  ]);
  await app.drop(file('ribs.dxf', ribs.flat()));
  await app.sees('18 gaps in 18 outlines');
  expect(await app.dialog.getByRole('list', { name: 'Warnings' }).getByRole('listitem').count()).toBe(3);
  expect(await app.dialog.locator('.ring .tag').count()).toBe(1);
  await app.button('Close all 18 gaps').click();
  await app.button('Add 18 parts').click();
  await app.sees('18 kinds');
});

journey('any shape takes a role by click, box or key, and can change after the job is reopened', async (app) => {
  const size = [200, 100];
  const holes = [30, 60, 90].map((x) => draw.circle(x, 50, 8));
  await app.drop(file('panel.dxf', [draw.rectangle(0, 0, 200, 100), ...holes, draw.rectangle(130, 30, 50, 40)]));
  await app.type('Quantity of panel', '7');
  const review = async () => {
    await app.rows.first().getByRole('button').click();
    await app.page.getByRole('button', { name: /Review drawing/ }).click();
  };
  await review();
  await app.sees('1 part, 4 holes');
  await app.page.mouse.click(...(await pixelOf(app, size, 150, 50)));
  await app.button('Mark').click();
  await app.sees('1 part, 3 holes');
  await app.page.mouse.move(...(await pixelOf(app, size, 15, 30)));
  await app.page.mouse.down();
  await app.page.mouse.move(...(await pixelOf(app, size, 75, 70)));
  await app.page.mouse.up();
  await app.sees('Make 2 shapes');
  await app.button('Nothing').click();
  await app.sees('1 part, 1 hole');
  await app.button('Apply').click();
  const saved = await app.saveFile();

  await app.reload();
  // From an empty job, the row can only be that of the reopened one.
  await app.button('New').click();
  await app.rows.first().waitFor({ state: 'detached' });
  await app.drop({ name: saved.name, content: saved.text });
  await review();
  await app.sees('1 part, 1 hole');
  await app.type('Real width', '400');
  await app.sees('400 × 200 mm');
  await app.page.mouse.click(...(await pixelOf(app, size, 30, 50)));
  await app.button('Hole').click();
  await app.sees('1 part, 2 holes');
  await app.dialog.getByRole('application').press('ArrowLeft');
  await app.button('Part').click();
  await app.sees('2 parts, 3 holes');
  await app.button('Apply').click();
  const { parts, drawings } = (await app.saved()).job;
  expect(parts.map(({ quantity, geometry }) => [quantity, geometry.holes.length, geometry.marks.length])).toEqual([
    [7, 3, 1],
    [7, 0, 0],
  ]);
  expect(drawings).toHaveLength(1);
});
