import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readText } from '../../build/project.mjs';
import { showJob } from '../../tests/canvas/drive';
import type { Operator } from '../../tests/journeys/operator';
import { crowdedJob } from './crowded-job';

export interface MemorySample {
  nests: number;
  /** Both heaps are measured after a garbage collection. */
  pageHeapMB: number;
  domNodes: number;
  listeners: number;
  hostHeapMB: number;
}

const SAMPLES = 10;
const MB = 2 ** 20;
const PROBE_FILE = join(tmpdir(), `nestwright-heap-${process.pid}`);

/** The host must start with this in its environment. The probe needs signals, which Windows lacks. */
export const PROBE_ENVIRONMENT = {
  NODE_OPTIONS: `--import ${new URL('heap-probe.mjs', import.meta.url).href}`,
  HEAP_PROBE_FILE: PROBE_FILE,
};

/** Nests one job again and again, each time until its first layout shows. */
export async function measureMemory(app: Operator, nests: number): Promise<MemorySample[]> {
  const { page } = app;
  await showJob(app, crowdedJob('Many nests', 100).job, null);
  const session = await page.context().newCDPSession(page);
  const samples: MemorySample[] = [];
  for (let done = 1; done <= nests; done++) {
    await app.nest();
    await app.painted();
    if (done !== 1 && done !== nests && done % Math.ceil(nests / SAMPLES) !== 0) continue;
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    const hostHeapMB = (await heapBytes(app.host().pid)) / MB;
    samples.push({ nests: done, pageHeapMB: usedSize / MB, domNodes: nodes, listeners: jsEventListeners, hostHeapMB });
  }
  return samples;
}

async function heapBytes(pid: number): Promise<number> {
  process.kill(pid, 'SIGUSR2');
  while (!readText(PROBE_FILE)) await setTimeout(20);
  const bytes = Number(readText(PROBE_FILE));
  rmSync(PROBE_FILE);
  return bytes;
}
