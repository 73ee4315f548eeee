/** A seeded xorshift generator: the same seed gives the same numbers on every machine. */
export class Random {
  // A typed array keeps the state unboxed in the solver's inner loops.
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    let mixed = Math.imul(seed ^ 0x5bd1e995, 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    this.state[0] = mixed ^ (mixed >>> 13) || 1;
  }

  /** Uniform in [0, 1). */
  next(): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return (bits >>> 0) / 4294967296;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number in [0, count). */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** Shuffles in place. */
  shuffle<T>(items: T[]): T[] {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}
