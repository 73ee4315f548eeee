// npm run bench:cutting
// Times the whole cutting stage (starts, order and its own check) on sheets of 5,000 contours.
import { STARTING_MACHINES } from '../src-core/cutting/machine';
import { planCuts } from '../src-core/cutting/plan-cuts';
import { type CuttingSettings, NO_CUTTING_SETTINGS, withMachine } from '../src-core/cutting/settings';
import { circlePath } from '../src-core/geometry/path';
import { createJob } from '../src-core/job/job';
import { createPart, plainGeometry, rectanglePath } from '../src-core/job/part';
import { createStock } from '../src-core/job/stock';

const CONTOURS = 5000;
const MOST_SECONDS = 1;
const HOLE_PITCH = 12;
const FIBRE_LASER = withMachine(NO_CUTTING_SETTINGS, STARTING_MACHINES[0]);

const CASES = [
  { name: '5,000 plain parts', holesPerSide: 0, cutting: NO_CUTTING_SETTINGS },
  { name: '1,000 parts of 4 holes', holesPerSide: 2, cutting: NO_CUTTING_SETTINGS },
  { name: '100 parts of 49 holes', holesPerSide: 7, cutting: NO_CUTTING_SETTINGS },
  { name: '1,000 parts of 4 holes, lead-ins', holesPerSide: 2, cutting: FIBRE_LASER },
  { name: '1,000 parts of 4 holes, one block', holesPerSide: 2, cutting: { ...FIBRE_LASER, commonLines: true } },
];

function timePlan(holesPerSide: number, cutting: CuttingSettings): { cuts: number; seconds: number; cpu: number } {
  const side = HOLE_PITCH * (holesPerSide + 1);
  const holes = Array.from({ length: holesPerSide ** 2 }, (_, i) =>
    circlePath({ x: HOLE_PITCH * (1 + (i % holesPerSide)), y: HOLE_PITCH * (1 + Math.floor(i / holesPerSide)) }, 4),
  );
  const quantity = CONTOURS / (1 + holes.length);
  const rows = Math.ceil(Math.sqrt(quantity / 2));
  const pitch = side + (cutting.commonLines ? cutting.kerf : 5);
  const job = createJob({
    parts: [createPart(0, 'plate', plainGeometry(rectanglePath(side, side), holes), { quantity })],
    stock: [createStock(0, { kind: 'sheet', length: (2 * rows + 2) * pitch, width: (rows + 2) * pitch })],
    cutting,
  });
  const placements = Array.from({ length: quantity }, (_, i) => ({
    part: 0,
    x: pitch * (1 + Math.floor(i / rows)),
    y: pitch * (1 + (i % rows)),
    rotation: 0,
    mirrored: false,
  }));
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const { cuts } = planCuts(job, { stock: 0, count: 1, placements });
  return {
    cuts: cuts.length,
    seconds: (performance.now() - began) / 1000,
    cpu: process.cpuUsage(cpuBefore).user / 1e6,
  };
}

for (const { name, holesPerSide, cutting } of CASES) {
  const { cuts, seconds, cpu } = timePlan(holesPerSide, cutting);
  console.log(`${name.padEnd(36)} ${cuts} cuts in ${seconds.toFixed(2)} s (${cpu.toFixed(2)} s of CPU)`);
  if (seconds >= MOST_SECONDS) process.exitCode = 1;
}
