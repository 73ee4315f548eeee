// Writes small DXF files for the import tests.
import { importDrawing } from '../../src-core/drawing/import-drawing';
import { applyFix } from '../../src-core/drawing/options';
import { fixesOf } from '../../src-core/drawing/warning';
import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import { shapeArea } from '../../src-core/geometry/shape';

/** Alternating codes and values. */
export const entity = (type, ...groups) => [0, type, ...groups];
export const on = (layer, ...entities) => entities.flatMap((groups) => [...groups, 8, layer]);
export const line = (x1, y1, x2, y2, ...more) => entity('LINE', 10, x1, 20, y1, 11, x2, 21, y2, ...more);
export const circle = (x, y, radius, ...more) => entity('CIRCLE', 10, x, 20, y, 40, radius, ...more);
export const arc = (x, y, radius, from, to, ...more) =>
  entity('ARC', 10, x, 20, y, 40, radius, 50, from, 51, to, ...more);
export const text = (x, y, words, ...more) => entity('TEXT', 10, x, 20, y, 40, 3, 1, words, ...more);
export const insert = (name, x, y, ...more) => entity('INSERT', 2, name, 10, x, 20, y, ...more);
export const block = (name, ...entities) => [0, 'BLOCK', 2, name, 10, 0, 20, 0, ...entities.flat(), 0, 'ENDBLK'];
export const layer = (name, ...more) => entity('LAYER', 2, name, ...more);
export const corners = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];
export const polyline = (points, closed = true, ...more) =>
  entity(
    'LWPOLYLINE',
    90,
    points.length,
    70,
    Number(closed),
    ...points.flatMap(([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge]),
    ...more,
  );
export const rectangle = (x, y, width, height, ...more) => polyline(corners(x, y, width, height), true, ...more);
export const looseLines = (points) => points.map((point, i) => line(...point, ...points[(i + 1) % points.length]));
export const spline = (degree, knots, points, ...more) =>
  entity(
    'SPLINE',
    71,
    degree,
    ...knots.flatMap((knot) => [40, knot]),
    ...points.flatMap(([x, y, weight = 1]) => [10, x, 20, y, 41, weight]),
    ...more,
  );
export const FLIPPED = [210, 0, 220, 0, 230, -1];

export function groupsOf(entities, { units = 4, header = [], layers = [], blocks = [] } = {}) {
  const section = (name, content) => [0, 'SECTION', 2, name, ...content, 0, 'ENDSEC'];
  return [
    ...section('HEADER', [9, '$INSUNITS', 70, units, ...header]),
    ...section('TABLES', [0, 'TABLE', 2, 'LAYER', ...layers.flat(), 0, 'ENDTAB']),
    ...section('BLOCKS', blocks.flat()),
    ...section('ENTITIES', entities.flat()),
    ...[0, 'EOF'],
  ];
}

export const dxf = (entities, sections?) => `${groupsOf(entities, sections).join('\n')}\n`;

/** R12 has one-byte codes. */
export function binaryDxf(groups, codeSize) {
  const chunks = [Buffer.from('AutoCAD Binary DXF\r\n\x1a\0')];
  for (let i = 0; i < groups.length; i += 2) {
    const [code, value] = [groups[i], groups[i + 1]];
    chunks.push(Buffer.from([code & 255, code >> 8].slice(0, codeSize)));
    const Numbers = code >= 60 && code < 80 ? Int16Array : code >= 90 && code < 100 ? Int32Array : Float64Array;
    chunks.push(code < 10 ? Buffer.from(`${value}\0`) : Buffer.from(Numbers.of(value).buffer));
  }
  return Buffer.concat(chunks);
}

export const read = (file, options?) => importDrawing('plate.dxf', Buffer.from(file), options);

/** Each row as [quantity, holes, area to the square millimetre]. */
export const rows = ({ parts }) =>
  parts.map(({ quantity, geometry }) => [quantity, geometry.holes.length, Math.round(shapeArea(geometry))]);

export const sizeOf = (path) => [boxWidth, boxHeight].map((measure) => Number(measure(pathBox(path)).toFixed(2)));

export const problems = ({ warnings }) =>
  warnings.filter(({ severity }) => severity === 'problem').map(({ kind }) => kind);

/** The drawing after one click on the answer with this label. */
export function answered(file, label, options = {}) {
  const fix = read(file, options)
    .warnings.flatMap(fixesOf)
    .find((each) => each.label.startsWith(label))!;
  return read(file, applyFix(options, fix));
}

/** The drawing after one click on the first fix of a kind. */
export function fixed(file, kind) {
  const { fix } = read(file).warnings.find((warning) => warning.kind === kind && warning.fix)!;
  return read(file, applyFix({}, fix!));
}
