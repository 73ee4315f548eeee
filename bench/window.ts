// The window in real Chromium: frames a second, stalls during a search, and memory over many nests.
// npm run bench:window -- [--parts 1000] [--seconds 3] [--nests 200]. A count of 0 leaves that half out.
import { parseArgs } from 'node:util';
import { meetApp, type Operator } from '../tests/journeys/operator';
import { measureGestures } from './window/gestures';
import { measureMemory, PROBE_ENVIRONMENT } from './window/memory';

const LEAST_FRAMES_PER_SECOND = 30;

const { values } = parseArgs({
  options: {
    parts: { type: 'string', default: '1000' },
    seconds: { type: 'string', default: '3' },
    nests: { type: 'string', default: '200' },
  },
});
const [parts, seconds, nests] = [values.parts, values.seconds, values.nests].map(Number);
if (![parts, nests].every(Number.isInteger) || !(seconds > 0))
  throw new Error('Give whole counts, and seconds above 0.');

async function inFreshWindow<T>(measure: (app: Operator) => Promise<T>): Promise<T> {
  const app = await meetApp();
  try {
    return await measure(app);
  } finally {
    await app.close();
  }
}

const tidy = (row: object): object =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Number(value.toFixed(1))]));

if (parts > 0) {
  const figures = await inFreshWindow((app) => measureGestures(app, parts, seconds));
  console.log(`${parts} curved, holed parts on one sheet, at 1366 × 768. Times are milliseconds.`);
  console.table(Object.fromEntries(Object.entries(figures).map(([name, row]) => [name, tidy(row)])));
  const slow = ['pan', 'zoom', 'drag', 'zoomOnCuts', 'play'].filter(
    (name) => !(figures[name].framesPerSecond > LEAST_FRAMES_PER_SECOND),
  );
  if (slow.length > 0) {
    console.log(`Not above ${LEAST_FRAMES_PER_SECOND} frames a second: ${slow.join(', ')}.`);
    process.exitCode = 1;
  }
}

if (nests > 0) {
  Object.assign(process.env, PROBE_ENVIRONMENT);
  const samples = await inFreshWindow((app) => measureMemory(app, nests));
  console.log(`Memory over ${nests} nests in one window.`);
  console.table(samples.map(tidy));
  // The first half fills the undo history and warms the compiler.
  const [half, last] = [samples[Math.floor(samples.length / 2)], samples[samples.length - 1]];
  const growth = (key: 'pageHeapMB' | 'hostHeapMB'): string => (last[key] - half[key]).toFixed(1);
  console.log(
    `From nest ${half.nests} to ${last.nests}: page heap ${growth('pageHeapMB')} MB, host heap ${growth('hostHeapMB')} MB.`,
  );
}
