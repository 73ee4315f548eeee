// One window for a file of tests, each of which opens a ready-made layout in it.
import { afterAll, beforeAll, expect } from 'vitest';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { Part } from '../../src-core/job/part';
import { verifyLayout } from '../../src-core/job/verify';
import { meetApp, type Operator } from '../journeys/operator';
import { PATIENTLY } from '../support/processes';
import { onScreen, showJob } from './drive';
import { jobFor } from './plates';

export let app: Operator;
let jobs = 0;

export function useOneWindow() {
  beforeAll(async () => void (app = await meetApp()));
  afterAll(() => app.close());
}

export const says = (text: string) =>
  expect.poll(() => app.page.getByRole('status', { name: 'Sheet status' }).textContent(), PATIENTLY).toContain(text);

export const moveTo = async (x: number, y: number) => app.page.mouse.move(...(await onScreen(app, x, y)), { steps: 3 });

export const clickAt = async (x: number, y: number) => app.page.mouse.click(...(await onScreen(app, x, y)));

export async function drag([fromX, fromY]: number[], [toX, toY]: number[], beforeDrop?: () => unknown) {
  await moveTo(fromX, fromY);
  await app.page.mouse.down();
  await moveTo(toX, toY);
  await beforeDrop?.();
  await app.page.mouse.up();
}

export async function show(layout: Layout, parts: Part[], settings: Partial<Job> = {}) {
  await app.page.mouse.move(0, 0);
  await showJob(app, jobFor(layout, parts, { name: `Job ${++jobs}`, ...settings }), layout);
  await app.sheet.focus();
}

/** Of a job with no cut sheet. */
export async function saved() {
  const { job, layout } = await app.saved();
  expect(verifyLayout(job, layout!)).toEqual([]);
  return { job, ...layout! };
}

export async function pixel(x: number, y: number) {
  await app.painted();
  return app.sheet.locator('canvas[data-current]').evaluate(
    (canvas: HTMLCanvasElement, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      return String(canvas.getContext('2d')!.getImageData(x - left, y - top, 1, 1).data);
    },
    await onScreen(app, x, y),
  );
}

/** Whether anything in this box of the sheet is painted in about this colour of the theme. */
export async function inked([minX, minY, maxX, maxY]: number[], ink: string, layer = 'canvas[data-current]') {
  await app.sheet.and(app.page.locator('[aria-busy=false]')).waitFor();
  await app.painted();
  const corners = [...(await onScreen(app, minX, maxY)), ...(await onScreen(app, maxX, minY))];
  return app.sheet.locator(layer).evaluate(
    (canvas: HTMLCanvasElement, { corners: [left, top, right, bottom], ink }) => {
      const { x, y } = canvas.getBoundingClientRect();
      const { data } = canvas.getContext('2d')!.getImageData(left - x, top - y, right - left, bottom - top);
      const hex = getComputedStyle(canvas).getPropertyValue(`--${ink}`).trim().slice(1);
      const wanted = [...hex.match(/../g)!.map((pair) => parseInt(pair, 16)), 255];
      return data.some((_, i) => i % 4 === 0 && wanted.every((value, k) => Math.abs(data[i + k] - value) < 48));
    },
    { corners, ink },
  );
}
