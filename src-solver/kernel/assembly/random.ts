let state: u64 = 1;

export function seedRandom(seed: i32): void {
  state = <u64>seed * 2 + 1;
}

/** Uniform in [0, 1), from the high bits of a linear congruential generator. */
export function random(): f64 {
  state = state * (((<u64>0x5851f42d) << 32) | 0x4c957f2d) + 1;
  return <f64>(<i32>(state >> 33)) * (1.0 / 2147483648.0);
}

export function randomBelow(count: i32): i32 {
  return <i32>(random() * <f64>count);
}

export function randomSigned(): f64 {
  return 2 * random() - 1;
}
