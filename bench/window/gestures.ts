import { onScreen, showJob } from '../../tests/canvas/drive';
import type { Operator } from '../../tests/journeys/operator';
import { crowdedJob, PITCH } from './crowded-job';
import { type FrameFigures, measureFrames, streamInput } from './frames';

/** Pan, zoom and drag on one crowded sheet, the drop that ends the drag, its cutting order, and then a search of the same job. */
export async function measureGestures(
  app: Operator,
  parts: number,
  seconds: number,
): Promise<Record<string, FrameFigures>> {
  const { page } = app;
  const { job, layout } = crowdedJob('Crowded sheet', parts);
  await showJob(app, job, layout);
  const session = await page.context().newCDPSession(page);
  const middle = Math.ceil(Math.sqrt(parts / 8));
  const [x, y] = await onScreen(app, 2 * middle * PITCH, middle * PITCH);
  const circle = (button: 'left' | 'middle'): Promise<void> =>
    streamInput(seconds, (time) => {
      const point = { x: x + 110 * Math.sin(3 * time), y: y + 60 * Math.sin(6 * time) };
      return session.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button, ...point });
    });
  const fit = async (): Promise<void> => {
    await app.button('Fit sheet').click();
    await page.mouse.move(x, y);
    await app.painted();
  };
  const viewMoves = async (gesture: () => Promise<void>): Promise<FrameFigures> => {
    const before = await onScreen(app, 0, 0);
    const figures = await measureFrames(page, () => gesture().then(() => app.painted()));
    if (String(before) === String(await onScreen(app, 0, 0))) throw new Error('The gesture did not move the view.');
    return figures;
  };

  await fit();
  await page.mouse.down({ button: 'middle' });
  const pan = await viewMoves(() => circle('middle'));
  await page.mouse.up({ button: 'middle' });

  await fit();
  const wheel = (time: number): Promise<unknown> =>
    session.send('Input.dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX: 0, deltaY: -12 * Math.sin(3 * time) });
  const zoom = await viewMoves(() => streamInput(seconds, wheel));

  await fit();
  await page.mouse.down();
  const drag = await measureFrames(page, () => circle('left'));
  const drop = await measureFrames(page, async () => {
    await page.mouse.up();
    await page
      .getByRole('status', { name: 'Sheet status' })
      .getByText(/^Moved/)
      .waitFor();
    await app.painted();
  });

  await app.keysOnSheet('Escape', 'c');
  await page.getByRole('slider', { name: 'Cuts made', disabled: false }).waitFor();
  await fit();
  const zoomOnCuts = await viewMoves(() => streamInput(seconds, wheel));
  await fit();
  await app.button('Play').click();
  const play = await measureFrames(page, () => page.waitForTimeout(1000 * seconds));
  await app.button('Close cutting order').click();

  const search = await measureFrames(page, async () => {
    await app.startNest();
    await page.waitForTimeout(3000 * seconds);
    await app.stopAtFirstLayout();
  });
  return { pan, zoom, drag, drop, zoomOnCuts, play, search };
}
