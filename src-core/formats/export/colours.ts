// DXF before 2004 has only 255 numbered colours. Colours that differ must still get different numbers.
import COLOR_INDEX from 'dxf-parser/dist/AutoCadColorIndex.js';
import { highest } from '../../collections';
import type { Styled } from '../../job/part';

export type Colour = Pick<Styled, 'color' | 'rgb'>;

const WHITE_OR_BLACK = 7;
const INDICES = Array.from({ length: 255 }, (_, i) => i + 1);
/** Far apart, so that a program that rounds colours to a short palette still tells them apart. */
const DISTINCT_INDICES = [5, 3, 6, 4, 30, 1, 2, 8, 190, 96, 16, 156];

export function colourIndex({ color }: Colour): number {
  return color >= 1 && color <= 255 ? color : WHITE_OR_BLACK;
}

/** As on paper, where colour 7 is black. */
export function colourRgb(colour: Colour): number {
  return colour.rgb ?? (colourIndex(colour) === WHITE_OR_BLACK ? 0 : COLOR_INDEX[colourIndex(colour)]);
}

/** Gives out the colours of one export. */
export class Palette {
  private readonly taken = new Set<number>();
  private readonly indexOfRgb = new Map<number, number>();

  /** `drawn` are all that `keep` will be asked for. Numbered colours keep their numbers. */
  constructor(drawn: readonly Colour[]) {
    for (const colour of drawn.filter(({ rgb }) => rgb === undefined)) {
      this.taken.add(colourIndex(colour));
      this.indexOfRgb.set(colourRgb(colour), colourIndex(colour));
    }
    for (const { color, rgb } of drawn) {
      if (rgb === undefined || this.indexOfRgb.has(rgb)) continue;
      const nearest = colourIndex({ color });
      const free = (): number =>
        highest(INDICES, (index) => (this.taken.has(index) ? -Infinity : -difference(rgb, index)));
      this.indexOfRgb.set(rgb, this.take(this.taken.has(nearest) ? free() : nearest));
    }
  }

  keep(colour: Colour): Colour {
    const { rgb } = colour;
    return { color: (rgb !== undefined && this.indexOfRgb.get(rgb)) || colourIndex(colour), rgb };
  }

  /** A colour that nothing else has, and the one preferred if that is free. */
  unused(preferred = DISTINCT_INDICES[0]): Colour {
    const isFree = (color: number): boolean => !this.taken.has(color) && !this.indexOfRgb.has(colourRgb({ color }));
    return { color: this.take([preferred, ...DISTINCT_INDICES, ...INDICES].find(isFree) ?? preferred), rgb: undefined };
  }

  private take(index: number): number {
    this.taken.add(index);
    return index;
  }
}

function difference(rgb: number, color: number): number {
  const other = colourRgb({ color });
  return Math.hypot(...[16, 8, 0].map((shift) => ((rgb >> shift) & 255) - ((other >> shift) & 255)));
}
