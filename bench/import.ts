// Times each reader on large generated drawings. Usage: npm run bench:import [-- SEGMENTS [dxf|svg|dwg]]
import * as acad from '@node-projects/acad-ts';
import { importAnyDrawing } from '../src-core/drawing/import-drawing';
import { loadReader } from '../src-core/formats/drawing-readers';
import type { Point } from '../src-core/geometry/point';
import { Random } from '../src-core/random';

type Polygon = Point[];

interface Case {
  name: string;
  /** A drawing with about this many segments, and how many parts it holds. */
  draw(segments: number): { polygons: Polygon[]; parts: number };
  /** How far each end of a loose line may lie from its corner. */
  slip?: number;
}

interface Form {
  name: string;
  ending: string;
  write(polygons: Polygon[], slip: number): Uint8Array;
  /** The names of the cases that it is timed on. All of them when left out. */
  cases?: string[];
}

const random = new Random(1);

function polygon(centre: Point, corners: number, radius: (corner: number) => number): Point[] {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, reach] = [(2 * Math.PI * i) / corners, radius(i)];
    return { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle) };
  });
}

/** Ten-sided shapes on a square grid. */
function field(segments: number, radius: () => number): Polygon[] {
  const columns = Math.ceil(Math.sqrt(segments / 10));
  const centre = (i: number): Point => ({ x: 25 * (i % columns), y: 25 * Math.floor(i / columns) });
  return Array.from({ length: segments / 10 }, (_, i) => polygon(centre(i), 10, radius));
}

const CASES: Case[] = [
  { name: 'equal parts', draw: (n) => ({ polygons: field(n, () => 10), parts: n / 10 }) },
  { name: 'different parts', draw: (n) => ({ polygons: field(n, () => random.between(6, 12)), parts: n / 10 }) },
  { name: 'a tiny gap at every corner', draw: (n) => ({ polygons: field(n, () => 10), parts: n / 10 }), slip: 0.015 },
  {
    name: 'one plate full of holes',
    draw: (n) => ({ polygons: [...field(n, () => 10), polygon({ x: 0, y: 0 }, 8, () => 20 * Math.sqrt(n))], parts: 1 }),
  },
  {
    name: 'one long outline',
    draw: (n) => ({ polygons: [polygon({ x: 0, y: 0 }, n, (i) => n / 10 + (i % 2))], parts: 1 }),
  },
];

/** Every side on its own, in no order. */
function looseLines(polygons: Polygon[], slip: number): Point[][] {
  const end = ({ x, y }: Point): Point => ({ x: x + random.between(-slip, slip), y: y + random.between(-slip, slip) });
  return random.shuffle(
    polygons.flatMap((points) => points.map((point, i) => [end(point), end(points[(i + 1) % points.length])])),
  );
}

function dxfFile(polygons: Polygon[], slip: number): Uint8Array {
  const lines = looseLines(polygons, slip).map(
    ([a, b]) => `0\nLINE\n8\n0\n10\n${a.x}\n20\n${a.y}\n11\n${b.x}\n21\n${b.y}\n`,
  );
  return Buffer.from(`0\nSECTION\n2\nENTITIES\n${lines.join('')}0\nENDSEC\n0\nEOF\n`);
}

function dwgFile(polygons: Polygon[], slip: number): Uint8Array {
  const drawing = new acad.CadDocument(acad.ACadVersion.AC1032);
  for (const ends of looseLines(polygons, slip))
    drawing.entities?.add(new acad.Line(...ends.map(({ x, y }) => new acad.XYZ(x, y, 0))));
  return acad.DwgWriter.writeToBuffer(drawing);
}

function svgFile(body: string): Uint8Array {
  return Buffer.from(`<svg width="99mm" height="99mm" viewBox="0 0 99 99">${body}</svg>`);
}

const pair = ({ x, y }: Point): string => `${x.toFixed(4)},${y.toFixed(4)}`;
const strokedPath = (data: string): string => `<path style="fill:none;stroke:#000" d="${data}"/>`;

/** Each corner becomes a Bézier from the middle of one side to the middle of the next. */
function rounded(points: Polygon): string {
  const middle = (i: number): string => {
    const [a, b] = [points[i], points[(i + 1) % points.length]];
    return pair({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  };
  return `M${middle(points.length - 1)}Q${points.map((corner, i) => `${pair(corner)} ${middle(i)}`).join(' ')}Z`;
}

const FORMS: Form[] = [
  { name: 'loose lines', ending: 'dxf', write: dxfFile },
  { name: 'loose lines', ending: 'dwg', write: dwgFile, cases: ['different parts'] },
  {
    name: 'loose lines',
    ending: 'svg',
    write: (polygons, slip) =>
      svgFile(
        looseLines(polygons, slip)
          .map((ends) => strokedPath(`M${ends.map(pair)}`))
          .join(''),
      ),
    cases: ['different parts'],
  },
  {
    name: 'one filled path',
    ending: 'svg',
    write: (polygons) =>
      svgFile(`<path fill-rule="evenodd" d="${polygons.map((points) => `M${points.map(pair)}Z`).join('')}"/>`),
    cases: ['one plate full of holes', 'one long outline'],
  },
  {
    name: 'Béziers',
    ending: 'svg',
    write: (polygons) => svgFile(polygons.map(rounded).map(strokedPath).join('')),
    cases: ['different parts'],
  },
];

// The default is small because the library that writes the DWG takes quadratic time.
const [size = '20000', only] = process.argv.slice(2);
const largest = 40 * Math.ceil(Number(size) / 40);
const results = [];
for (const { name: form, ending, write, cases } of FORMS.filter(({ ending }) => !only || ending === only)) {
  const file = `bench.${ending}`;
  await loadReader(file);
  for (const { name, draw, slip = 0 } of CASES.filter(({ name }) => !cases || cases.includes(name))) {
    for (const segments of [largest / 4, largest]) {
      const { polygons, parts } = draw(segments);
      const bytes = write(polygons.splice(0), slip);
      const [start, cpuStart] = [performance.now(), process.cpuUsage()];
      const drawing = await importAnyDrawing(file, bytes);
      const [seconds, cpu] = [(performance.now() - start) / 1000, process.cpuUsage(cpuStart).user / 1e6];
      const found = drawing.parts.reduce((sum, { quantity }) => sum + quantity, 0);
      if (found !== parts) throw new Error(`${file}, ${name}: found ${found} parts, not ${parts}`);
      const times = { seconds: Number(seconds.toFixed(2)), 'CPU seconds': Number(cpu.toFixed(2)) };
      results.push({ file: `${ending}, ${form}`, drawing: name, segments, ...times });
    }
  }
}
console.table(results);
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
