import { execFileSync } from 'node:child_process';
import { showJob } from '../../tests/canvas/drive';
import type { Operator } from '../../tests/journeys/operator';
import { crowdedJob } from './crowded-job';

export interface MemorySample {
  nests: number;
  /** After a garbage collection. */
  pageHeapMB: number;
  domNodes: number;
  listeners: number;
  hostMB: number;
}

const SAMPLES = 10;
const MB = 2 ** 20;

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
    const hostMB = residentBytes(app.host().pid) / MB;
    samples.push({ nests: done, pageHeapMB: usedSize / MB, domNodes: nodes, listeners: jsEventListeners, hostMB });
  }
  return samples;
}

function residentBytes(pid: number): number {
  const ask = (command: string, ...args: string[]): number => Number(execFileSync(command, args, { encoding: 'utf8' }));
  if (process.platform === 'win32') return ask('powershell', '-Command', `(Get-Process -Id ${pid}).WorkingSet64`);
  return 1024 * ask('ps', '-o', 'rss=', '-p', String(pid));
}
