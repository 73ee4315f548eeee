// DXF before 2004 has only 255 numbered colours. Colours that differ must still get different numbers.
import { highest } from '../../collections';
import { type Colour, COLOUR_INDICES, colourDistance, colourIndex, colourRgb } from '../../drawing/colours';

/** Far apart, so that a program that rounds colours to a short palette still tells them apart. */
const DISTINCT_INDICES = [5, 3, 6, 4, 30, 1, 2, 8, 190, 96, 16, 156];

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
        highest(COLOUR_INDICES, (index) =>
          this.taken.has(index) ? -Infinity : -colourDistance(rgb, colourRgb({ color: index })),
        );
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
    return {
      color: this.take([preferred, ...DISTINCT_INDICES, ...COLOUR_INDICES].find(isFree) ?? preferred),
      rgb: undefined,
    };
  }

  private take(index: number): number {
    this.taken.add(index);
    return index;
  }
}
