/** Reads a search's time in seconds. Under a work limit these are nominal seconds, the same on every run. */
export interface Clock {
  now(): number;
}

/** A stretch of a search's time. */
export class Budget {
  constructor(
    private readonly clock: Clock,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get seconds(): number {
    return this.end - this.start;
  }

  /** Ask at least every few milliseconds: this is also when a waiting layout is sent. */
  expired(): boolean {
    return this.clock.now() >= this.end;
  }

  secondsLeft(): number {
    return Math.max(0, this.end - this.clock.now());
  }

  /** From 0 to 1. */
  progress(): number {
    return this.seconds > 0 ? 1 - this.secondsLeft() / this.seconds : 1;
  }

  /** What is left, and this much past the end. */
  extended(seconds: number): Budget {
    return new Budget(this.clock, this.clock.now(), this.end + seconds);
  }

  /** The same stretch, which also ends once `over` holds. */
  until(over: () => boolean): Budget {
    const now = (): number => Math.max(this.clock.now(), over() ? this.end : 0);
    return new Budget({ now }, this.start, this.end);
  }

  /** This share of what is left, starting now, and no more than `mostSeconds`. */
  share(fraction: number, mostSeconds = Infinity): Budget {
    const now = this.clock.now();
    return new Budget(this.clock, now, now + Math.min(mostSeconds, fraction * Math.max(0, this.end - now)));
  }
}
