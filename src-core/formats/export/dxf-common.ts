// The tags that R12 and R2000 write alike.
import { sumOf } from '../../collections';
import { circleOf } from '../../cutting/contours';
import { boxHeight, boxWidth } from '../../geometry/box';
import type { Path, Vertex } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import type { Styled } from '../../job/part';
import { MM_PER_UNIT, type Unit } from '../../units';
import { point2, point3, real, tag, tags } from './dxf-tags';
import { dashPattern } from './line-types';
import type { Plot, PlotText } from './plot';

const ALIGNMENTS = { left: 0, centre: 1, right: 2 };

export function inUnit({ x, y }: Point, unit: Unit): Point {
  return { x: x / MM_PER_UNIT[unit], y: y / MM_PER_UNIT[unit] };
}

export function headerTags(version: string, codePage: string, { box }: Plot, unit: Unit): string {
  const [low, high] = [{ x: 0, y: 0 }, inUnit({ x: box.maxX, y: box.maxY }, unit)];
  return [
    tags([9, '$ACADVER'], [1, version], [9, '$DWGCODEPAGE'], [3, codePage]),
    tag(9, '$INSBASE') + point3(10, low),
    tag(9, '$EXTMIN') + point3(10, low) + tag(9, '$EXTMAX') + point3(10, high),
    tag(9, '$LIMMIN') + point2(10, low) + tag(9, '$LIMMAX') + point2(10, high),
  ].join('');
}

/** The view that CAD opens with: the whole plot. */
export function viewportTags({ box }: Plot, unit: Unit): string {
  const size = inUnit({ x: boxWidth(box), y: boxHeight(box) }, unit);
  return [
    tags([2, '*ACTIVE'], [70, 0]) + point2(10, { x: 0, y: 0 }) + point2(11, { x: 1, y: 1 }),
    point2(12, { x: size.x / 2, y: size.y / 2 }) + real(40, 1.1 * size.y) + real(41, size.x / size.y),
  ].join('');
}

/** The `solid` line types, then those that the plot uses. `afterDash` follows each dash and gap. */
export function lineTypeTags({ items }: Plot, unit: Unit, solid: string[], afterDash = ''): string[] {
  const used = new Set(items.flatMap(({ lineType }) => lineType ?? []));
  return [...solid, ...used].map((name) => {
    const pattern = used.has(name) ? dashPattern(name).map((length) => length / MM_PER_UNIT[unit]) : [];
    const head = tags([2, name], [70, 0], [3, ''], [72, 65], [73, pattern.length]);
    return head + real(40, sumOf(pattern, Math.abs)) + pattern.map((length) => real(49, length) + afterDash).join('');
  });
}

export const TEXT_STYLE_TAGS = tags(
  [2, 'STANDARD'],
  [70, 0],
  [40, '0.0'],
  [41, '1.0'],
  [50, '0.0'],
  [71, 0],
  [42, '2.5'],
  [3, 'txt'],
  [4, ''],
);

/** A layer takes the colour of the first thing on it. */
export function layerTags({ items }: Plot): string[] {
  const colors = new Map<string, number>();
  for (const { layer, color } of items) if (!colors.has(layer)) colors.set(layer, color);
  const layers = new Map([['0', 7], ...colors]);
  return [...layers].map(([name, color]) => tags([2, name], [70, 0], [62, color], [6, 'CONTINUOUS']));
}

export function textTags(text: PlotText, unit: Unit): string {
  const at = inUnit(text, unit);
  const body = point3(10, at) + real(40, text.height / MM_PER_UNIT[unit]) + tag(1, text.text);
  const alignment = text.align === 'left' ? '' : tag(72, ALIGNMENTS[text.align]) + point3(11, at);
  return body + real(50, text.rotation) + alignment;
}

export function bulgeTag({ bulge }: Vertex): string {
  return bulge === 0 ? '' : real(42, bulge, 12);
}

/** Null unless the path is a whole circle, to be written as one. */
export function circleTags(path: Path, { directedCircles }: Plot, unit: Unit): string | null {
  const circle = directedCircles ? null : circleOf(path);
  return circle && point3(10, inUnit(circle.centre, unit)) + real(40, circle.radius / MM_PER_UNIT[unit]);
}

export function styleTags({ layer, color, lineType }: Styled): string {
  return tag(8, layer) + (lineType ? tag(6, lineType) : '') + tag(62, color);
}
