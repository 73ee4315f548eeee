import { sumOf } from '../collections';

/**
 * Whole cents that add up to the rounded sum of `amounts`, each within a cent of its amount. The cents that rounding
 * down leaves over go to the largest remainders.
 */
export function wholeCents(amounts: readonly number[]): number[] {
  const cents = amounts.map((amount) => Math.floor(100 * amount));
  // A sum on a half cent must not fall either way with the order of adding.
  const total = Math.round(Number((100 * sumOf(amounts, (amount) => amount)).toFixed(4)));
  const remainder = (i: number): number => 100 * amounts[i] - cents[i];
  const byRemainder = [...amounts.keys()].sort((a, b) => remainder(b) - remainder(a));
  for (const i of byRemainder.slice(0, total - sumOf(cents, (each) => each))) cents[i]++;
  return cents;
}

/** Null if any value is. */
export function sumIfKnown(values: readonly (number | null)[]): number | null {
  return values.includes(null) ? null : sumOf(values, (value) => value ?? 0);
}
