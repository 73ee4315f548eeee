// Puts a ready-made layout in the real window, and reaches its parts by their place on the sheet.
import type { Page } from 'playwright-core';
import { DEFAULT_EXPORT } from '../../src-core/formats/export/options';
import { readJobFile, writeJobFile } from '../../src-core/formats/job-file';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import type { App } from '../support/app';

export const drawing = (page: Page) => page.getByRole('application', { name: 'Sheet drawing' });

export async function painted(page: Page) {
  await drawing(page).locator('canvas[data-current=true]').waitFor();
}

/** The job before it must have been saved. */
export async function showJob(app: App, job: Job, layout: Layout | null) {
  const content = writeJobFile({
    job,
    layout,
    unit: 'mm',
    search: DEFAULT_SEARCH,
    export: DEFAULT_EXPORT,
    stale: false,
  });
  await app.page.getByRole('button', { name: 'Nest', exact: true }).waitFor();
  await app.drop({ name: `${job.name}.nestwright`, content });
  await app.page.waitForFunction((name) => document.title.includes(name), job.name);
  await painted(app.page);
}

export async function savedJob(app: App) {
  const [file] = await app.download(() => app.page.keyboard.press('Control+s'));
  const { job, layout } = readJobFile(file.name, file.text);
  return { job, layout: layout! };
}

/** Where a point of the sheet is in the window, through the present view. */
export function onScreen(page: Page, x: number, y: number) {
  return drawing(page)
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
