// The outline of each kind of shape, in its own coordinates.
import { FULL_TURN } from '../../geometry/arc';
import { type Outline, parsePathData } from './path-data';
import type { Rectangle } from './transform';
import { type LengthBasis, lengthReader } from './values';
import type { SvgElement } from './xml';

export const SHAPES = new Set(['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon']);

const NOTHING: Outline = { subpaths: [], faulty: false };
const UNREADABLE: Outline = { subpaths: [], faulty: true };

export function outlineOf({ name, attributes }: SvgElement, basis: LengthBasis): Outline {
  const length = lengthReader(attributes, basis);
  // Either radius stands for both where the other is left out or negative.
  const radii = (): number[] => {
    const [x, y] = [length('rx', -1), length('ry', -1)];
    return [x < 0 ? y : x, y < 0 ? x : y].map((radius) => Math.max(0, radius));
  };
  switch (name) {
    case 'path':
      return parsePathData(attributes.get('d') ?? '');
    case 'line':
      return parsePathData(`M${['x1', 'y1', 'x2', 'y2'].map((end) => length(end)).join(' ')}`);
    case 'rect':
      return rectangleOutline(
        { x: length('x'), y: length('y'), width: length('width'), height: length('height') },
        radii(),
      );
    case 'circle':
      return ellipseOutline(length('cx'), length('cy'), [length('r'), length('r')]);
    case 'ellipse':
      return ellipseOutline(length('cx'), length('cy'), radii());
    default:
      return pointsOutline(attributes.get('points')?.trim() ?? '', name === 'polygon');
  }
}

export function rectangleOutline({ x, y, width, height }: Rectangle, radii = [0, 0]): Outline {
  if (![x, y, width, height, ...radii].every(Number.isFinite) || width < 0 || height < 0) return UNREADABLE;
  if (width === 0 || height === 0) return NOTHING;
  const [right, bottom] = [x + width, y + height];
  if (radii.includes(0)) return parsePathData(`M${x} ${y}H${right}V${bottom}H${x}Z`);
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const corner = `A${rx} ${ry} 0 0 1`;
  return parsePathData(
    `M${x + rx} ${y}H${right - rx}${corner} ${right} ${y + ry}V${bottom - ry}${corner} ${right - rx} ${bottom}` +
      `H${x + rx}${corner} ${x} ${bottom - ry}V${y + ry}${corner} ${x + rx} ${y}Z`,
  );
}

function ellipseOutline(x: number, y: number, [rx, ry]: number[]): Outline {
  if (![x, y, rx, ry].every(Number.isFinite) || rx < 0) return UNREADABLE;
  if (rx === 0 || ry === 0) return NOTHING;
  const to = { x: x + rx, y };
  const arc = { centre: { x, y }, u: { x: rx, y: 0 }, v: { x: 0, y: ry }, start: 0, sweep: FULL_TURN, to };
  return { subpaths: [{ start: to, segments: [{ kind: 'arc', ...arc }], closed: true }], faulty: false };
}

function pointsOutline(points: string, closed: boolean): Outline {
  if (!points) return NOTHING;
  const [numbers] = points.split(/[a-df-z]/i, 1);
  const { subpaths, faulty } = parsePathData(`M${numbers}`);
  return { subpaths: subpaths.map((subpath) => ({ ...subpath, closed })), faulty: faulty || numbers !== points };
}
