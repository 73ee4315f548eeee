// Puts a ready-made layout in the real window, and reaches its parts by their place on the sheet.
import axe from 'axe-core';
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { writeJobFile } from '../../src-core/formats/job-file';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import type { Operator } from '../journeys/operator';

/** The job before it must have been saved. */
export async function showJob(app: Operator, job: Job, layout: Layout | null) {
  const content = writeJobFile({
    job,
    layout,
    unit: 'mm',
    search: DEFAULT_SEARCH,
    export: DEFAULT_EXPORT,
    stale: false,
  });
  const jobIsOpen = (await app.rows.count()) > 0;
  await app.drop({ name: `${job.name}.nestwright`, content });
  if (jobIsOpen) await app.button('Open that job instead').click();
  await app.page.waitForFunction((name) => document.title.includes(name), job.name);
  await app.painted();
}

/** Where a point of the sheet is in the window, through the present view. */
export function onScreen({ sheet }: Operator, x: number, y: number) {
  return sheet
    .locator('svg > g')
    .first()
    .evaluate(
      (group: SVGGElement, [x, y]): [number, number] => {
        const point = new DOMPoint(x, y).matrixTransform(group.getScreenCTM()!);
        return [point.x, point.y];
      },
      [x, y],
    );
}

/** In the middle of the window as it now is. */
export async function axeViolations({ page }: Operator) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const run = `axe.run('main', { resultTypes: ['violations'], preload: false }).then((all) => all.violations)`;
  return (await page.evaluate<axe.Result[]>(run)).map(({ id, nodes }) => `${id} in ${nodes[0].html}`);
}
