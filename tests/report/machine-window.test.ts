import { expect } from 'vitest';
import { NO_CUTTING_SETTINGS } from '../../src-core/cutting/settings';
import { at, jobFor, layoutOf, plate } from '../canvas/plates';
import { journey } from '../journeys/journey';
import { jobFileOf, stateOf } from './jobs';

journey('a quote takes the hourly rate of the machine’s profile, and charges a common line once', async (app) => {
  const layout = layoutOf([1, at(0, 10, 10), at(0, 110.2, 10)]);
  const cutting = { ...NO_CUTTING_SETTINGS, kerf: 0.2, commonLines: true };
  const job = jobFor(layout, [plate(0, 100, 100)], { cutting });
  await app.drop({ name: 'Pair.nestwright', content: jobFileOf(stateOf(job, layout)) });
  await app.settled();
  await app.page.locator('summary', { hasText: 'Machine' }).click();
  await app.button('New profile').click();
  await app.type('Kerf', '0.2', app.dialog);
  await app.type('Price of an hour', '3600', app.dialog);
  await app.button('Save', app.dialog).click();

  await app.button('Report').click();
  await app.page.getByRole('radio', { name: 'Quote' }).check();
  await app.type('Cutting speed (mm/min)', '6000');
  await app.type('Pierce time (seconds)', '0');
  const [file] = await app.download(() => app.button('Save JSON').click());
  // Seven edges of a second each, where two lone squares have eight.
  expect(JSON.parse(file.text).machineCost).toBeCloseTo(7, 1);
});
