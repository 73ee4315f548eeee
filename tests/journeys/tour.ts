import { circle, drawing, line, rectangle } from './drawings';
import type { Operator } from './operator';

const BRACKET = drawing('bracket.dxf', [
  rectangle(160, 90, 1.5),
  ...[20, 140].flatMap((x) => [circle(x, 20, 5), circle(x, 70, 5)]),
  circle(80, 45, 24),
  line(40, 0, 40, 90, 'BEND'),
]);

/** Goes through every screen of the window, and calls `look` at each. `search` runs one nest to its end. */
export async function tour(app: Operator, look: (screen: string) => Promise<unknown>, search = app.stopAtFirstLayout) {
  async function visit(screen: string, open: () => Promise<unknown>) {
    await open();
    await app.dialog.waitFor();
    await look(screen);
    await app.button('Close', app.dialog).click();
  }
  const press = (name: string) => () => app.button(name).click();

  await look('empty');
  await visit('help', press('Help'));
  await visit('shape', press('Shape'));
  await app.openSample();
  await look('parts');
  await app.startNest();
  await app.firstLayout();
  await search(() => look('searching'));
  await app.page.getByRole('radio', { name: 'Normal' }).check();
  await app.painted();
  await look('window');
  await visit('export', async () => {
    await app.button('Export DXF').click();
    await app.sees('cut once');
  });
  await visit('report', press('Report'));
  await visit('unsaved', press('New'));
  await app.saveFile();
  await visit('open', press('Open'));
  await app.button('Save to the library').click();
  await visit('stock', async () => {
    await app.button('Add stock').click();
    await app.button('Edit').click();
  });
  await app.page.getByText('Advanced').click();
  await app.field('Method').selectOption('swarm');
  await visit('compare', press('Compare methods'));

  await visit('keys', press('Keys for the sheet'));
  await visit('move', () => app.keysOnSheet('n', 'm'));
  await app.keysOnSheet('Delete');
  await app.settled();
  await look('left-over');
  await visit('place', press('Place left-over'));
  await visit('review', () =>
    app.drop(BRACKET, drawing('unitless.dxf', [rectangle(20, 10)], 0), { name: 'scan.dxf', content: '%PDF' }),
  );
  await app.rows.first().getByRole('button').click();
  await app.type('Material', 'Brass', app.page.getByRole('region', { name: 'Selected parts' }));
  await app.page.getByText('Material, count and price').click();
  await app.type('Length', 'long');
  await look('warnings');
}
