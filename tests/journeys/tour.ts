import { circle, drawing, line, rectangle } from './drawings';
import type { Operator } from './operator';

const bracket = (gap: number, bore: number) =>
  drawing('bracket.dxf', [
    rectangle(160, 90, gap),
    ...[20, 140].flatMap((x) => [circle(x, 20, 5), circle(x, 70, 5)]),
    circle(80, 45, bore),
    line(40, 0, 40, 90, 'BEND'),
  ]);

const DOUBTFUL_LIST = { name: 'order.csv', content: 'name,length,width,amount\nrib,300,40,12.50\nweb,200,90,7.25\n' };

/** Goes through every screen of the window, and calls `look` at each. `search` runs one nest to its end. */
export async function tour(app: Operator, look: (screen: string) => Promise<unknown>, search = app.stopAtFirstLayout) {
  const { page } = app;
  const topDialog = app.dialog.last();
  const selectedParts = page.getByRole('region', { name: 'Selected parts' });
  const press = (name: string) => () => app.button(name).click();
  const choose = (name: string) => page.getByRole('radio', { name }).check();
  const toggle = (title: string) => page.locator('summary', { hasText: title }).click();
  const close = () => app.button('Close', topDialog).click();

  async function visit(screen: string, open: () => Promise<unknown>) {
    await open();
    await topDialog.waitFor();
    await look(screen);
    await close();
  }

  async function firstJob() {
    await look('empty');
    await visit('help', press('Help'));
    await visit('shape', press('Shape'));
    await app.openSample();
    await look('parts');
    await app.startNest();
    await app.firstLayout();
    await search(() => look('searching'));
    await choose('Normal');
    await app.painted();
    await look('window');
    await visit('export', async () => {
      await app.button('Export DXF').click();
      await app.dialog.getByText('cut once').first().waitFor();
    });
  }

  async function ordersAndPaperwork() {
    await app.rows.first().getByRole('button').click();
    await toggle('Order and due date');
    await app.type('Order', 'A-17', selectedParts);
    await toggle('Orders');
    await app.button('By order').click();
    await look('orders');
    await app.button('By order').click();
    await toggle('Orders');
    await app.button('Clear the selection').click();

    await app.button('Report').click();
    for (const pages of ['Shop floor', 'Labels', 'Orders', 'Quote']) {
      await choose(pages);
      await look(`report-${pages.toLowerCase().replace(' ', '-')}`);
    }
    await visit('materials', press('Prices and speeds by material'));
    await close();
  }

  async function filesAndStock() {
    await visit('unsaved', press('New'));
    const { name, text } = await app.saveFile();
    await visit('open', press('Open'));
    await visit('job-parts', () => app.drop({ name, content: text }));
    await visit('earlier-parts', async () => {
      await app.button('Earlier').click();
      await page.getByRole('list', { name: 'Parts found' }).waitFor();
    });
    await app.button('Save to the library').click();
    await app.button('Add stock').click();
    await app.button('Edit').click();
    await look('stock');
    await choose('Remnant');
    await visit('remnant', async () => {
      await app.button('Type its sizes').click();
      await choose('Steps');
      await app.button('Damaged patch').click();
    });
    await close();
  }

  async function machineAndMethods() {
    await toggle('Machine');
    await visit('machine', press('New profile'));
    await toggle('Advanced');
    await app.field('Method').selectOption('swarm');
    await visit('compare', press('Compare methods'));
    await app.field('Method').selectOption('auto');
    await toggle('Advanced');
    await toggle('Machine');
  }

  async function handTools() {
    await visit('keys', press('Keys for the sheet'));
    await visit('move', () => app.keysOnSheet('n', 'm'));
    for (const [screen, key] of Object.entries({ position: 'e', repeat: 'g' })) {
      await app.keysOnSheet(key);
      await look(screen);
    }
    await app.keysOnSheet('Delete');
    await app.settled();
    await look('left-over');
    await visit('place', press('Place left-over'));
  }

  async function cutting() {
    await app.exportFiles();
    await app.button('Mark cut').click();
    await app.keysOnSheet('n', 'x');
    await app.button('Not spoilt').waitFor();
    await look('cut');
  }

  async function doubtfulInput() {
    await visit('list', () => app.drop(DOUBTFUL_LIST));
    await app.drop(bracket(0, 24));
    await app.field('Quantity of bracket').waitFor();
    await visit('revision', () => app.drop(bracket(0, 30)));
    await visit('review', () =>
      app.drop(bracket(1.5, 24), drawing('unitless.dxf', [rectangle(20, 10)], 0), {
        name: 'scan.dxf',
        content: '%PDF',
      }),
    );
    await app.rows.first().getByRole('button').click();
    await app.type('Material', 'Brass', selectedParts);
    await toggle('Material, count and price');
    await app.type('Length', 'long');
    await look('warnings');
    const usual = page.viewportSize()!;
    await page.setViewportSize({ width: 853, height: 440 });
    await app.button('1 Parts').waitFor();
    await look('small-window');
    await page.setViewportSize(usual);
  }

  await firstJob();
  await ordersAndPaperwork();
  await filesAndStock();
  await machineAndMethods();
  await handTools();
  await cutting();
  await doubtfulInput();
}
