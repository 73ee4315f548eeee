import type { Score } from './score';

/** A smaller share of the stock is not worth calling a saving. */
const LEAST_GAIN = 0.0005;

export interface Saving {
  /** Square millimetres of stock. */
  saved: number;
  /** What it is measured from: the search's own first layout, or the one that it was asked to improve. */
  since: 'draft' | 'shown';
}

/** Measures the layouts of one search, in order. Layouts that leave out different numbers of parts do not compare. */
export function savingMeter(shown?: Score): (score: Score) => Saving {
  let base = shown;
  return (score) => {
    if (base?.missing !== score.missing) base = score;
    const gain = base.consumed - score.consumed;
    return { saved: gain > LEAST_GAIN * base.consumed ? gain : 0, since: base === shown ? 'shown' : 'draft' };
  };
}
