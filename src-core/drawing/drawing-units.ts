/** The unit of a drawing's own numbers. */
export interface DrawingUnit {
  /** Short, as `inspect` prints it. */
  name: string;
  /** Millimetres to one unit. */
  mm: number;
  /** As in "Read as inches". The name serves where this is left out. */
  words?: string;
}

export const DRAWING_UNIT_NAMES = ['mm', 'cm', 'm', 'in', 'ft', 'px', 'pt'] as const;

export type DrawingUnitName = (typeof DRAWING_UNIT_NAMES)[number];

/** The units that an operator can choose. */
export const DRAWING_UNITS: Record<DrawingUnitName, DrawingUnit> = {
  mm: { name: 'mm', mm: 1, words: 'millimetres' },
  cm: { name: 'cm', mm: 10, words: 'centimetres' },
  m: { name: 'm', mm: 1000, words: 'metres' },
  in: { name: 'in', mm: 25.4, words: 'inches' },
  ft: { name: 'ft', mm: 304.8, words: 'feet' },
  px: { name: 'px', mm: 25.4 / 96, words: 'pixels, 96 to the inch' },
  pt: { name: 'pt', mm: 25.4 / 72, words: 'points, 72 to the inch' },
};

export function unitWords({ name, words }: DrawingUnit): string {
  return words ?? name;
}
