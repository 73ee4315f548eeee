// The rectangles and discs that a part list gives by their size.
import type { DrawnPart } from '../drawing/drawing';
import type { PlainShape } from '../formats/part-list/part-list';
import { boxHeight, boxWidth } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { createPart, discGeometry, type Part, rectangleGeometry } from '../job/part';
import { type Message, roughSize, say } from '../message';
import type { Demand } from './ordered-parts';

/** Lists round their sizes, some to whole millimetres. */
const SIZE_TOLERANCE = 1;
const SIZE_TOLERANCE_SHARE = 0.02;

/** `fallbackName` is for a row that gives none. Its id is for the job to give. */
export function plainPart(shape: PlainShape, { name, quantity, settings }: Demand, fallbackName: string): Part {
  const geometry = shape.kind === 'disc' ? discGeometry(shape.diameter) : rectangleGeometry(shape.length, shape.width);
  return createPart(0, name || fallbackName, geometry, { ...settings, quantity });
}

/** Words for how a drawing of one part differs from the size that its row gives, if it does. */
export function sizeMismatch(shape: PlainShape, file: string, parts: DrawnPart[]): Message | undefined {
  if (parts.length !== 1) return undefined;
  const box = pathBox(parts[0].geometry.outline);
  const longerFirst = (...sides: number[]): number[] => sides.sort((a, b) => b - a);
  const drawn = longerFirst(boxWidth(box), boxHeight(box));
  const listed = shape.kind === 'disc' ? [shape.diameter, shape.diameter] : longerFirst(shape.length, shape.width);
  if (listed.every((side, i) => Math.abs(side - drawn[i]) <= SIZE_TOLERANCE + SIZE_TOLERANCE_SHARE * side))
    return undefined;
  return say`it gives ${roughSize(listed[0], listed[1])}, but ${file} measures ${roughSize(drawn[0], drawn[1])}.`;
}
