// Times the DXF importer on large generated drawings. Usage: npm run bench:import [-- SEGMENTS]
import { importDrawing } from '../src-core/drawing/import-drawing';
import type { Point } from '../src-core/geometry/point';
import { Random } from '../src-core/random';

interface Case {
  name: string;
  /** The entities of a drawing with about this many segments, and how many parts it holds. */
  draw(segments: number): { entities: string[]; parts: number };
}

const random = new Random(1);

function looseLines(points: Point[], slip = 0): string[] {
  const end = ({ x, y }: Point, code: number): string =>
    `${code}\n${x + random.between(-slip, slip)}\n${code + 10}\n${y + random.between(-slip, slip)}\n`;
  return points.map((point, i) => `0\nLINE\n8\n0\n${end(point, 10)}${end(points[(i + 1) % points.length], 11)}`);
}

function polygon(centre: Point, corners: number, radius: (corner: number) => number): Point[] {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / corners, radius(i)];
    return { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle) };
  });
}

/** Ten-sided shapes on a square grid. */
function field(segments: number, radius: () => number, slip = 0): string[] {
  const columns = Math.ceil(Math.sqrt(segments / 10));
  const centre = (i: number): Point => ({ x: 25 * (i % columns), y: 25 * Math.floor(i / columns) });
  return Array.from({ length: segments / 10 }, (_, i) => looseLines(polygon(centre(i), 10, radius), slip)).flat();
}

const CASES: Case[] = [
  { name: 'equal parts', draw: (n) => ({ entities: field(n, () => 10), parts: n / 10 }) },
  { name: 'different parts', draw: (n) => ({ entities: field(n, () => random.between(6, 12)), parts: n / 10 }) },
  { name: 'a tiny gap at every corner', draw: (n) => ({ entities: field(n, () => 10, 0.015), parts: n / 10 }) },
  {
    name: 'one plate full of holes',
    draw: (n) => ({
      entities: field(n, () => 10).concat(looseLines(polygon({ x: 0, y: 0 }, 8, () => 20 * Math.sqrt(n)))),
      parts: 1,
    }),
  },
  {
    name: 'one long outline',
    draw: (n) => ({ entities: looseLines(polygon({ x: 0, y: 0 }, n, (i) => n / 10 + (i % 2))), parts: 1 }),
  },
];

const largest = 40 * Math.ceil(Number(process.argv[2] ?? 100_000) / 40);
const results = CASES.flatMap(({ name, draw }) =>
  [largest / 4, largest].map((segments) => {
    const { entities, parts } = draw(segments);
    const bytes = Buffer.from(`0\nSECTION\n2\nENTITIES\n${random.shuffle(entities).join('')}0\nENDSEC\n0\nEOF\n`);
    entities.length = 0;
    const [start, cpuStart] = [performance.now(), process.cpuUsage()];
    const drawing = importDrawing('bench.dxf', bytes);
    const [seconds, cpu] = [(performance.now() - start) / 1000, process.cpuUsage(cpuStart).user / 1e6];
    const found = drawing.parts.reduce((sum, { quantity }) => sum + quantity, 0);
    if (found !== parts) throw new Error(`${name}: found ${found} parts, not ${parts}`);
    return { drawing: name, segments, seconds: Number(seconds.toFixed(2)), 'CPU seconds': Number(cpu.toFixed(2)) };
  }),
);
console.table(results);
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
