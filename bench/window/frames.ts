import type { Page } from 'playwright-core';

export interface FrameFigures {
  framesPerSecond: number;
  /** Milliseconds. The longest wait between two frames. */
  longestFrame: number;
  /** Milliseconds. The longest time for which the page's main thread could answer nothing. */
  longestStall: number;
}

// Given as text, since the TypeScript loader adds calls to functions that the page lacks.
const START = `{
  const log = (window.frameLog = { frames: [], stall: 0, beat: performance.now() });
  const frame = () => { log.frames.push(performance.now()); log.request = requestAnimationFrame(frame); };
  log.request = requestAnimationFrame(frame);
  log.timer = setInterval(() => {
    const now = performance.now();
    log.stall = Math.max(log.stall, now - log.beat);
    log.beat = now;
  }, 4);
}`;
const STOP = `cancelAnimationFrame(frameLog.request), clearInterval(frameLog.timer), frameLog`;

export async function measureFrames(page: Page, action: () => Promise<unknown>): Promise<FrameFigures> {
  await page.evaluate(START);
  await action();
  const { frames, stall } = await page.evaluate<{ frames: number[]; stall: number }>(STOP);
  const waits = frames.slice(1).map((time, i) => time - frames[i]);
  return {
    framesPerSecond: (1000 * waits.length) / waits.reduce((sum, wait) => sum + wait, 0),
    longestFrame: Math.max(...waits),
    longestStall: stall,
  };
}

/**
 * Sends input at a mouse's own 125 a second without waiting for the page, so that every frame has something new to
 * draw and a slow page cannot slow the input to suit itself.
 */
export async function streamInput(seconds: number, send: (elapsedSeconds: number) => Promise<unknown>): Promise<void> {
  const start = performance.now();
  const sent = [];
  while (performance.now() - start < 1000 * seconds) {
    sent.push(send((performance.now() - start) / 1000));
    await new Promise((resolve) => setTimeout(resolve, 8));
  }
  await Promise.all(sent);
}
