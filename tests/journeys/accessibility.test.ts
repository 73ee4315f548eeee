import { expect, vi } from 'vitest';
import { accessibilityFaults } from '../panels/accessibility';
import { journey } from './journey';
import { tour } from './tour';

// One test visits some forty screens.
vi.setConfig({ testTimeout: 360_000 });

function labelsCutShort() {
  return [...document.querySelectorAll<HTMLElement>('label, summary, th, h2, button, button > span')]
    .filter((label) => label.checkVisibility() && label.clientWidth > 1 && label.scrollWidth > label.clientWidth + 1)
    .map((label) => label.innerText);
}

journey('axe finds nothing on any screen in either theme, and the bundled font cuts no label short', async (app) => {
  const { page } = app;
  const found: string[] = [];
  await tour(app, async (screen) => {
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
      // A theme changes nothing but colours, so the other rules need only one run.
      const rules = colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {};
      for (const fault of await accessibilityFaults(app, rules)) found.push(`${screen}, ${colorScheme}: ${fault}`);
    }
    for (const label of await page.evaluate(labelsCutShort)) found.push(`${screen}: "${label}" is cut short`);
  });
  expect(await page.evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'))).toBe(true);
  expect(found).toEqual([]);
});
