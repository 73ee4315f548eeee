// Affine maps: the `transform` attribute, and the fit of a `viewBox` in its viewport.
import type { Point } from '../../geometry/point';
import { cosSin } from '../../geometry/pose';
import { type LengthBasis, NUMBER, parseSvgLength, parseNumbers, parseQuantity, type Size } from './values';

/** In SVG's order: x' = ax + cy + e, and y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Rectangle = Point & Size;

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const FUNCTION = /[\s,]*([a-z]+)\s*\(([^()]*)\)/giy;
const ARGUMENT = new RegExp(`${NUMBER}[a-z%]*|[^\\s,]`, 'gi');
const DEGREES_PER_UNIT = new Map(Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));
const ORIGIN_WORDS = new Map(Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }));

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

/** `inner` is applied first. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function transformPoint(m: Matrix, { x, y }: Point): Point {
  return { x: m[0] * x + m[2] * y + m[4], y: m[1] * x + m[3] * y + m[5] };
}

export function transformVector(m: Matrix, { x, y }: Point): Point {
  return { x: m[0] * x + m[2] * y, y: m[1] * x + m[3] * y };
}

export function determinant([a, b, c, d]: Matrix): number {
  return a * d - b * c;
}

/** Null where it is malformed. */
export function parseTransform(text: string, origin: string | undefined, basis: LengthBasis): Matrix | null {
  if (text === 'none') return IDENTITY;
  let [matrix, end] = [IDENTITY, 0];
  for (const [whole, name, list] of text.matchAll(FUNCTION)) {
    const step = transformStep(name.toLowerCase(), list.match(ARGUMENT) ?? [], basis);
    if (!step) return null;
    [matrix, end] = [compose(matrix, step), end + whole.length];
  }
  if (origin) matrix = about(parseOrigin(origin, basis), matrix);
  return /[^\s,]/.test(text.slice(end)) || !matrix.every(Number.isFinite) ? null : matrix;
}

function transformStep(name: string, values: string[], basis: LengthBasis): Matrix | null {
  const numbers = values.map(Number);
  const x = (text: string): number => parseSvgLength(text, basis, basis.viewport.width);
  const y = (text = '0'): number => parseSvgLength(text, basis, basis.viewport.height);
  const angle = parseQuantity(values[0]);
  const degrees = angle ? angle.number * (DEGREES_PER_UNIT.get(angle.unit) ?? NaN) : NaN;
  const [cos, sin] = cosSin(degrees);
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return [numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]];
    case 'translate 1':
    case 'translate 2':
    case 'translatex 1':
      return translation(x(values[0]), y(values[1]));
    case 'translatey 1':
      return translation(0, y(values[0]));
    case 'scale 1':
    case 'scale 2':
      return [numbers[0], 0, 0, numbers[1] ?? numbers[0], 0, 0];
    case 'scalex 1':
      return [numbers[0], 0, 0, 1, 0, 0];
    case 'scaley 1':
      return [1, 0, 0, numbers[0], 0, 0];
    case 'rotate 1':
    case 'rotate 3':
      return about({ x: numbers[1] ?? 0, y: numbers[2] ?? 0 }, [cos, sin, -sin, cos, 0, 0]);
    case 'skewx 1':
      return [1, 0, sin / cos, 1, 0, 0];
    case 'skewy 1':
      return [1, sin / cos, 0, 1, 0, 0];
    default:
      return null;
  }
}

function about({ x, y }: Point, matrix: Matrix): Matrix {
  return compose(translation(x, y), compose(matrix, translation(-x, -y)));
}

function parseOrigin(text: string, basis: LengthBasis): Point {
  const [first, second = 'center'] = text.split(/\s+/);
  const [x, y] = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const along = (word: string, whole: number): number => parseSvgLength(ORIGIN_WORDS.get(word) ?? word, basis, whole);
  return { x: along(x, basis.viewport.width), y: along(y, basis.viewport.height) };
}

/** Null where there is none, or none that can be used. */
export function viewBoxOf(attributes: Map<string, string>): Rectangle | null {
  const numbers = parseNumbers(attributes.get('viewBox') ?? '');
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0
    ? { x, y, width, height }
    : null;
}

/** From an `svg` or `symbol` element's own coordinates to those of a viewport at the origin. */
export function fitViewBox(attributes: Map<string, string>, { width, height }: Size): Matrix {
  const box = viewBoxOf(attributes);
  if (!box) return IDENTITY;
  const rule = attributes.get('preserveAspectRatio') ?? '';
  const stretches = [width / box.width, height / box.height];
  const even = rule.includes('slice') ? Math.max(...stretches) : Math.min(...stretches);
  const [scaleX, scaleY] = rule.includes('none') ? stretches : [even, even];
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  const left = (width - box.width * scaleX) * share('x') - box.x * scaleX;
  const top = (height - box.height * scaleY) * share('Y') - box.y * scaleY;
  return [scaleX, 0, 0, scaleY, left, top];
}
