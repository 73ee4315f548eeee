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

export function colourHex(rgb: number): string {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

/** Each name, with the colours that are called by it. */
export const COLOUR_NAMES: Record<string, number[]> = {
  black: [0x000000],
  grey: [0x808080, 0xc0c0c0],
  white: [0xffffff],
  red: [0xff0000, 0xb02020],
  orange: [0xff8000],
  brown: [0x804010],
  yellow: [0xffff00],
  green: [0x00ff00, 0x008000, 0x40b050],
  cyan: [0x00ffff],
  blue: [0x0000ff, 0x000080, 0x2070c0],
  purple: [0x800080],
  magenta: [0xff00ff],
};

export function colourName(rgb: number): string {
  const nearness = (name: string): number => -Math.min(...COLOUR_NAMES[name].map((own) => colourDistance(rgb, own)));
  return highest(Object.keys(COLOUR_NAMES), nearness);
}
