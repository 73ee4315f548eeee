/** Overlaps no deeper than this count as touching. */
export let touch: f64 = 0;

export function setTouch(distance: f64): void {
  touch = distance;
}
