// WebAssembly's own min and max pay for their handling of NaN. These are one instruction each.
export function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function clamp(value: f64, low: f64, high: f64): f64 {
  return greater(lesser(value, high), low);
}

/** Adding this rounds a number to a whole one, and leaves that in the low bits of the double. */
export const TO_INTEGER: f64 = 6755399441055744.0;

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
