import axe from 'axe-core';
import type { Operator } from '../journeys/operator';

export async function accessibilityFaults({ page }: Operator) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const run = "axe.run({ resultTypes: ['violations'], preload: false }).then((all) => all.violations)";
  return (await page.evaluate<axe.Result[]>(run)).map(({ id, nodes }) => `${id} in ${nodes[0].html}`);
}
