import COLOR_INDEX from 'dxf-parser/dist/AutoCadColorIndex.js';
import { highest } from '../collections';
import type { Styled } from '../job/part';

export type Colour = Pick<Styled, 'color' | 'rgb'>;

const WHITE_OR_BLACK = 7;
export const COLOUR_INDICES = Array.from({ length: 255 }, (_, i) => i + 1);

export function colourIndex({ color }: Colour): number {
  return color >= 1 && color <= 255 ? color : WHITE_OR_BLACK;
}

/** As on paper, where colour 7 is black. */
export function colourRgb(colour: Colour): number {
  return colour.rgb ?? (colourIndex(colour) === WHITE_OR_BLACK ? 0 : COLOR_INDEX[colourIndex(colour)]);
}

export function colourDistance(a: number, b: number): number {
  const apart = (shift: number): number => ((a >> shift) & 255) - ((b >> shift) & 255);
  return Math.sqrt(apart(16) ** 2 + apart(8) ** 2 + apart(0) ** 2);
}

export function nearestColourIndex(rgb: number): number {
  return highest(COLOUR_INDICES, (color) => -colourDistance(rgb, colourRgb({ color })));
}
