import axe from 'axe-core';
import type { Operator } from '../journeys/operator';

export async function accessibilityFaults({ page }: Operator, only: axe.RunOptions = {}) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const options = JSON.stringify({ ...only, resultTypes: ['violations'], preload: false });
  const run = `axe.run(${options}).then((all) => all.violations)`;
  return (await page.evaluate<axe.Result[]>(run)).map(({ id, nodes }) => `${id} in ${nodes[0].html}`);
}
