import type { Score } from './score';

/** A smaller share of the stock is not worth calling a saving. */
const LEAST_GAIN = 0.0005;

/** Square millimetres of stock. Layouts that leave out different numbers of parts do not compare. */
export function savingOver(shown: Score | null, score: Score): number {
  if (shown?.missing !== score.missing) return 0;
  const gain = shown.consumed - score.consumed;
  return gain > LEAST_GAIN * shown.consumed ? gain : 0;
}
