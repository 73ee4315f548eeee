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

/** The whole part of a number in [0, 2^31), without the range checks of a conversion. */
export function wholePart(value: f64): i32 {
  return <i32>reinterpret<i64>(floor(value) + 6755399441055744.0);
}
