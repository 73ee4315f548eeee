import type { Meaning } from '../meanings';

/**
 * A meaning, or what takes the other columns or the cells to settle. `item` is a position or a part number, `height` a
 * width or a thickness, `amount` a quantity or money, and `price` is unused but tells which.
 * `sizeOrMass` is the German Maße or Masse, which are one word once plain.
 */
export type Sense = Meaning | 'item' | 'height' | 'amount' | 'price' | 'sizeOrMass';

/** Headings with commas between, the plainest first. Case, accents, spaces and punctuation do not count. */
export interface Vocabulary {
  /** In which Windows saves this language. */
  codePage?: string;
  headings: Partial<Record<Sense, string>>;
}
