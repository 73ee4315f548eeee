import axe from 'axe-core';
import { expect } from 'vitest';
import { journey } from './journey';
import { tour } from './tour';

function labelsCutShort() {
  return [...document.querySelectorAll<HTMLElement>('label, summary, th, h2, button, button > span')]
    .filter((label) => label.checkVisibility() && label.clientWidth > 1 && label.scrollWidth > label.clientWidth + 1)
    .map((label) => label.innerText);
}

journey('axe finds nothing on any screen in either theme, and the bundled font cuts no label short', async (app) => {
  const { page } = app;
  const found: string[] = [];
  await page.evaluate(axe.source);
  await tour(app, async (screen) => {
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
      // A theme changes nothing but colours, so the other rules need only one run.
      const rules = colorScheme === 'dark' ? { runOnly: ['color-contrast'] } : {};
      const options = JSON.stringify({ ...rules, resultTypes: ['violations'], preload: false });
      const violations = await page.evaluate<axe.Result[]>(`axe.run(${options}).then((all) => all.violations)`);
      for (const { id, nodes } of violations) found.push(`${screen}, ${colorScheme}: ${id} in ${nodes[0].html}`);
    }
    for (const label of await page.evaluate(labelsCutShort)) found.push(`${screen}: "${label}" is cut short`);
  });
  expect(await page.evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'))).toBe(true);
  expect(found).toEqual([]);
});
