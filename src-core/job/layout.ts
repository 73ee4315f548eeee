import type { Pose } from '../geometry/pose';

export interface Placement extends Pose {
  /** A part's id. */
  part: number;
  /** A search leaves it where it is. */
  locked?: boolean;
}

export interface SheetLayout {
  /** A stock's id. */
  stock: number;
  /** How many times this layout is cut. */
  count: number;
  placements: Placement[];
  /** A search neither moves nor adds anything here. */
  locked?: boolean;
  /** What the operator calls the sheet. It is given in production/numbering.ts. */
  number?: number;
}

export interface Unplaced {
  part: number;
  count: number;
  reason: string;
}

/** Accounts for every ordered part: each is on a sheet or in `unplaced`. */
export interface Layout {
  sheets: SheetLayout[];
  unplaced: Unplaced[];
}

export const UNPLACED_REASONS = {
  tooLarge: 'larger than every sheet',
  noMaterial: 'no stock of its material',
  outOfStock: 'not enough stock',
  outOfTime: 'the search ended before it was placed',
  filler: 'filler, no spare room left',
  takenOff: 'taken off by hand',
  notNested: 'not nested yet',
} as const;

export function sheetNumber({ sheets }: Pick<Layout, 'sheets'>, index: number): number {
  return sheets[index].number ?? index + 1;
}
