// Seeded random jobs for the soak and for property tests: curves, holes, spacing, any angle, rolls and remnants.
import { STARTING_MACHINES } from '../src-core/cutting/machine';
import { NO_CUTTING_SETTINGS } from '../src-core/cutting/settings';
import { pointOnCircle } from '../src-core/geometry/arc';
import { circlePath, type Path, polygonPath, reversePath } from '../src-core/geometry/path';
import { posePath } from '../src-core/geometry/pose';
import type { Shape } from '../src-core/geometry/shape';
import { createJob, type Job } from '../src-core/job/job';
import { createPart, type Part, plainGeometry, rectanglePath, type RotationRule } from '../src-core/job/part';
import { createStock, type Stock } from '../src-core/job/stock';
import { Random } from '../src-core/random';

const ORIGIN = { x: 0, y: 0 };

const ROTATIONS: RotationRule[] = [
  ...[360, 180, 90, 90, 45].map((degrees) => ({ kind: 'step', degrees }) as const),
  { kind: 'list', angles: [10, 100] },
  { kind: 'free' },
  { kind: 'free' },
];

/** Each is about `radius` in radius, and keeps the circle of 0.4 times that about the origin on its material. */
const OUTLINES: ((random: Random, radius: number) => Path)[] = [
  (_, radius) => circlePath(ORIGIN, radius),
  (random, radius) => centredRectangle(2 * radius, radius * random.between(0.9, 2)),
  (random, radius) => star(random, radius, 0),
  (random, radius) => star(random, radius, 0.2),
  roundedRectangle,
  notchedPlate,
];

function centredRectangle(length: number, width: number): Path {
  return posePath(rectanglePath(length, width), { x: -length / 2, y: -width / 2, rotation: 0, mirrored: false });
}

function star(random: Random, radius: number, mostBulge: number): Path {
  const corners = 6 + random.below(8);
  const vertices = Array.from({ length: corners }, (_, k) => ({
    ...pointOnCircle(ORIGIN, radius * random.between(0.6, 1), (2 * Math.PI * (k + random.between(0, 0.3))) / corners),
    bulge: mostBulge && random.next() < 0.6 ? random.between(-mostBulge, mostBulge) : 0,
  }));
  return { vertices, closed: true };
}

function roundedRectangle(random: Random, x: number): Path {
  const y = x * random.between(0.45, 1);
  const fillet = y * random.between(0.1, 0.9);
  const half = [
    { x, y: y - fillet, bulge: Math.tan(Math.PI / 8) },
    { x: x - fillet, y, bulge: 0 },
    { x: fillet - x, y, bulge: Math.tan(Math.PI / 8) },
    { x: -x, y: y - fillet, bulge: 0 },
  ];
  return { vertices: [...half, ...half.map((vertex) => ({ ...vertex, x: -vertex.x, y: -vertex.y }))], closed: true };
}

/** A square with a slot in one side, which ends square or round. */
function notchedPlate(random: Random, radius: number): Path {
  const slot = radius * random.between(0.03, 0.25);
  const path = centredRectangle(2 * radius, 2 * radius);
  const notch = polygonPath(
    [
      [radius, -slot],
      [0.7 * radius, -slot],
      [0.7 * radius, slot],
      [radius, slot],
    ].map(([x, y]) => ({ x, y })),
  ).vertices;
  notch[1].bulge = random.pick([0, -1]);
  return { vertices: path.vertices.toSpliced(2, 0, ...notch), closed: true };
}

/** A valid shape about `radius` in radius, in either winding, somewhere near the origin. */
export function randomShape(random: Random, radius: number): Shape {
  const kind = random.below(OUTLINES.length);
  const outline = OUTLINES[kind](random, radius);
  const holes = random.pick([
    () => [],
    () => [random.pick(OUTLINES)(random, radius * (kind === 0 ? 0.62 : 0.27))],
    () => [-0.2, 0.2].map((x) => circlePath({ x: x * radius, y: 0 }, radius * random.between(0.05, 0.18))),
  ])();
  const [x, y] = [random.between(-200, 200), random.between(-200, 200)];
  const pose = { x, y, rotation: random.pick([0, 0, random.between(0, 360)]), mirrored: false };
  const place = (path: Path): Path => posePath(random.next() < 0.5 ? path : reversePath(path), pose);
  return { outline: place(outline), holes: holes.map(place) };
}

function randomPart(random: Random, id: number): Part {
  const { outline, holes } = randomShape(random, random.pick([12, 30, 60, 110]) * random.between(0.8, 1.2));
  return createPart(id, `part ${id}`, plainGeometry(outline, holes), {
    quantity: 1 + random.below(random.pick([2, 4, 8])),
    rotation: random.pick(ROTATIONS),
    mirror: random.next() < 0.3,
    priority: random.pick([0, 0, 1]),
    filler: id > 0 && random.next() < 0.1,
  });
}

function randomStock(random: Random): Stock[] {
  const side = (): number => Math.round(random.between(200, 600));
  const sheet = (id: number, settings: Partial<Stock> = {}): Stock =>
    createStock(id, { kind: 'sheet', length: side(), width: side() }, settings);
  const remnant = (id: number): Stock => createStock(id, { kind: 'remnant', shape: randomShape(random, side() * 0.7) });
  return random.pick([
    () => [sheet(0)],
    () => [sheet(0, { count: 1 })],
    () => [sheet(0, { count: 1, cost: random.between(10, 50) }), sheet(1, { cost: random.between(10, 50) })],
    () => [createStock(0, { kind: 'roll', width: side() })],
    () => [remnant(0)],
    () => [remnant(0), sheet(1)],
  ])();
}

export function randomJob(seed: number): Job {
  const random = new Random(seed);
  return createJob({
    name: `random ${seed}`,
    parts: Array.from({ length: 1 + random.below(6) }, (_, id) => randomPart(random, id)),
    stock: randomStock(random),
    sets: random.pick([1, 1, 1, 2]),
    spacing: random.pick([0, 0.5, 2, 5, random.between(0.5, 12)]),
    margin: random.pick([0, 3, 10]),
    partsInHoles: random.next() < 0.8,
  });
}

/** As corners in a unit square. Each keeps the circle of radius 0.08 about (0.15, 0.15) on its material. */
const STRAIGHT_OUTLINES = [
  '0,0 1,0 1,1 0,1',
  '0,0 1,0 0,1',
  '0,0 1,0 1,0.1 0.1,1 0,1',
  '0,0 1,0 0.8,1 0.2,1',
  '0,0 1,0 1,0.3 0.3,0.3 0.3,1 0,1',
  '0,0 1,0 1,1 0.75,1 0.75,0.3 0.25,0.3 0.25,1 0,1',
  '0,0 1,0 1,1 0.6,1 0.6,0.8 0.4,0.8 0.4,1 0,1',
];

function straightEdgedShape(random: Random): Shape {
  const [length, width] = [0, 1].map(() => random.pick([30, 40, 60, 90, random.between(25, 120)]));
  if (random.next() < 0.15) return { outline: roundedRectangle(random, length / 2), holes: [] };
  const corners = random.pick([STRAIGHT_OUTLINES[0], random.pick(STRAIGHT_OUTLINES), random.pick(STRAIGHT_OUTLINES)]);
  const points = corners.split(' ').map((corner) => corner.split(',').map(Number));
  const hole = circlePath({ x: 0.15 * length, y: 0.15 * width }, 0.08 * Math.min(length, width));
  const outline = polygonPath(points.map(([x, y]) => ({ x: x * length, y: y * width })));
  return { outline, holes: random.next() < 0.4 ? [hole] : [] };
}

/** A job with common lines, most of whose parts have long straight edges. Some have a machine, clamps or limits. */
export function randomCommonLineJob(seed: number): Job {
  const job = randomJob(seed);
  const random = new Random(-seed);
  const parts = job.parts.map((part): Part => {
    if (random.next() < 0.25) return part;
    const { outline, holes } = straightEdgedShape(random);
    const commonLines = random.next() < 0.1 ? false : undefined;
    return { ...part, geometry: plainGeometry(outline, holes), quantity: 1 + random.below(12), commonLines };
  });
  const kerf = random.pick([0.1, 0.2, 0.5, 1.5, 4]);
  const clampZones = random.pick([[], [{ x: random.between(0, 100), y: 0, length: 60, width: 25 }]]);
  const cutting = {
    ...NO_CUTTING_SETTINGS,
    kerf,
    commonLines: true,
    machine: random.next() < 0.4 ? { ...random.pick(STARTING_MACHINES), kerf, clampZones } : null,
    mostBlockParts: random.pick([null, null, null, 2 + random.below(8)]),
    longestBlockSide: random.pick([null, null, null, null, 200]),
  };
  return { ...job, parts, cutting, spacing: random.pick([kerf, job.spacing, kerf + job.spacing]) };
}
