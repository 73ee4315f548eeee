// The `d` attribute. svgpath is not used: its parser takes quadratic time on the long lists that Inkscape writes.
import { FULL_TURN } from '../../geometry/arc';
import { MAX_SPANS, pastLimit } from '../../drawing/limits';
import type { Point } from '../../geometry/point';
import { cosSin } from '../../geometry/pose';
import { NUMBER } from './values';

export interface Cubic {
  kind: 'cubic';
  first: Point;
  second: Point;
  to: Point;
}

/** Its points are `centre + u cos t + v sin t`, a form that any affine map keeps. */
export interface EllipticArc {
  kind: 'arc';
  centre: Point;
  u: Point;
  v: Point;
  start: number;
  sweep: number;
  to: Point;
}

export type Segment = { kind: 'line'; to: Point } | Cubic | EllipticArc;

export interface Subpath {
  start: Point;
  segments: Segment[];
  closed: boolean;
}

export interface Outline {
  subpaths: Subpath[];
  /** It has a value that cannot be read. The subpaths are what came before it. */
  faulty: boolean;
}

const ARGUMENT_COUNTS: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 };
const NEXT_COMMAND = /[\s,]*([mlhvcsqtaz])/iy;
const NEXT_NUMBER = new RegExp(`[\\s,]*(${NUMBER})`, 'iy');
/** An arc's two flags need nothing between them. */
const NEXT_FLAG = /[\s,]*([01])/y;

export function parsePathData(data: string): Outline {
  const pen = new Pen();
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const found = pattern.exec(data)?.[1];
    if (found) position = pattern.lastIndex;
    return found;
  };
  for (let command = '', count = 0; ; count++) {
    if (count > MAX_SPANS) throw pastLimit(MAX_SPANS, 'lines and arcs');
    const reached = position;
    command = take(NEXT_COMMAND) ?? impliedAfter(command);
    const kind = command.toUpperCase();
    const values: number[] = [];
    for (let i = 0; i < ARGUMENT_COUNTS[kind]; i++)
      values.push(Number(take(kind === 'A' && (i === 3 || i === 4) ? NEXT_FLAG : NEXT_NUMBER)));
    if (!kind || (count === 0 && kind !== 'M') || !values.every(Number.isFinite))
      return { subpaths: pen.subpaths, faulty: /[^\s,]/.test(data.slice(reached)) };
    pen.draw(kind, values, command !== kind);
  }
}

/** The command of numbers that follow with no letter. */
function impliedAfter(command: string): string {
  return command === 'M' ? 'L' : command === 'm' ? 'l' : command === 'z' || command === 'Z' ? '' : command;
}

class Pen {
  readonly subpaths: Subpath[] = [];
  private at: Point = { x: 0, y: 0 };
  private open: Subpath | null = null;
  /** The last control point, which a smooth curve of the same degree reflects. */
  private control: { degree: number; point: Point } | null = null;

  draw(kind: string, values: number[], relative: boolean): void {
    const { at, control } = this;
    const origin = relative ? at : { x: 0, y: 0 };
    const point = (i: number): Point => ({ x: origin.x + values[i], y: origin.y + values[i + 1] });
    const reflected = (degree: number): Point => (control?.degree === degree ? towards(at, control.point, -1) : at);
    const to = point(values.length - 2);
    this.control = null;
    if (kind === 'M') [this.at, this.open] = [to, null];
    else if (kind === 'Z') this.close();
    else if (kind === 'L') this.add({ kind: 'line', to });
    else if (kind === 'H') this.add({ kind: 'line', to: { x: origin.x + values[0], y: at.y } });
    else if (kind === 'V') this.add({ kind: 'line', to: { x: at.x, y: origin.y + values[0] } });
    else if (kind === 'A') this.add(arcBetween(at, to, values));
    else if (kind === 'C' || kind === 'S') {
      const second = point(values.length - 4);
      this.add({ kind: 'cubic', first: kind === 'C' ? point(0) : reflected(3), second, to });
      this.control = { degree: 3, point: second };
    } else {
      const middle = kind === 'Q' ? point(0) : reflected(2);
      this.add({ kind: 'cubic', first: towards(at, middle, 2 / 3), second: towards(to, middle, 2 / 3), to });
      this.control = { degree: 2, point: middle };
    }
  }

  private add(segment: Segment): void {
    if (!this.open) this.subpaths.push((this.open = { start: this.at, segments: [], closed: false }));
    this.open.segments.push(segment);
    this.at = segment.to;
  }

  private close(): void {
    if (!this.open) return;
    this.open.closed = true;
    [this.at, this.open] = [this.open.start, null];
  }
}

function towards(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** Finds the centre where the ellipse is a unit circle. Radii too small to reach grow until they do, as SVG says. */
function arcBetween(from: Point, to: Point, [radiusX, radiusY, tilt, large, positive]: number[]): Segment {
  const [cos, sin] = cosSin(tilt);
  const [dx, dy] = [(from.x - to.x) / 2, (from.y - to.y) / 2];
  const half = { x: (cos * dx + sin * dy) / Math.abs(radiusX), y: (cos * dy - sin * dx) / Math.abs(radiusY) };
  const reach = Math.hypot(half.x, half.y);
  if (!(reach > 0 && reach < Infinity)) return { kind: 'line', to };
  const growth = Math.max(1, reach);
  const [a, b] = [Math.abs(radiusX) * growth, Math.abs(radiusY) * growth];
  const [u, v] = [
    { x: a * cos, y: a * sin },
    { x: -b * sin, y: b * cos },
  ];
  const minor = 2 * Math.asin(reach / growth);
  const sweep = (large ? FULL_TURN - minor : minor) * (positive ? 1 : -1);
  const start = Math.atan2(half.y, half.x) + (Math.sign(sweep) * Math.PI - sweep) / 2;
  const [along, across] = [Math.cos(start), Math.sin(start)];
  const centre = { x: from.x - u.x * along - v.x * across, y: from.y - u.y * along - v.y * across };
  return { kind: 'arc', centre, u, v, start, sweep, to };
}
