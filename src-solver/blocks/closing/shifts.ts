// A system of difference constraints on how far each body moves along one direction, and a solution that meets it.

/** In millimetres. Smaller breaches are rounding. */
const ROUNDING = 1e-8;

/** `body` may move at most `most` further than the body that the limit belongs to. Raising it is always safe. */
export interface Limit {
  readonly body: number;
  most: number;
}

export class Shifts {
  private readonly shifts: Float64Array;
  private readonly limits: Limit[][];
  private readonly queued: Uint8Array;
  private limitsAtStart: number[] = [];

  constructor(bodies: number) {
    this.shifts = new Float64Array(bodies);
    this.queued = new Uint8Array(bodies);
    this.limits = Array.from({ length: bodies }, () => []);
  }

  /** How much further `body` moves than `other`. */
  between(other: number, body: number): number {
    return this.shifts[body] - this.shifts[other];
  }

  /** The present solution must meet the new limit. */
  limit(other: number, body: number, most: number): Limit {
    const limit = { body, most };
    this.limits[other].push(limit);
    return limit;
  }

  /** No body may have moved yet. */
  markStart(): void {
    this.limitsAtStart = this.limits.map(({ length }) => length);
  }

  /** Drops the limits that were added since `markStart`, and moves every body back. */
  backToStart(): void {
    this.limitsAtStart.forEach((count, body) => (this.limits[body].length = count));
    this.shifts.fill(0);
  }

  /** Keeps `between(other, body)` in this range from now on, or changes nothing where the limits forbid that. */
  tryRange(other: number, body: number, least: number, most: number): boolean {
    const now = this.between(other, body);
    if (now > most + ROUNDING && !this.lower(body, this.shifts[other] + most, other)) return false;
    if (now < least - ROUNDING && !this.lower(other, this.shifts[body] - least, body)) return false;
    this.limit(other, body, most);
    this.limit(body, other, -least);
    return true;
  }

  /** Moves every body as far as it can go. Each must have a limit from `anchor`. */
  advanceAll(anchor: number): void {
    this.shifts.fill(Infinity);
    this.lower(anchor, 0, -1);
  }

  /** Bellman-Ford from one body. If `held` would have to follow, the limits form a negative cycle, and it is undone. */
  private lower(first: number, shift: number, held: number): boolean {
    const { shifts, limits, queued } = this;
    const undo = [first, shifts[first]];
    const queue = [first];
    shifts[first] = shift;
    for (const from of queue) {
      queued[from] = 0;
      for (const { body, most } of limits[from]) {
        if (shifts[body] <= shifts[from] + most + ROUNDING) continue;
        if (body === held) {
          for (let i = undo.length - 2; i >= 0; i -= 2) shifts[undo[i]] = undo[i + 1];
          for (const waiting of queue) queued[waiting] = 0;
          return false;
        }
        undo.push(body, shifts[body]);
        shifts[body] = shifts[from] + most;
        if (!queued[body]) queue.push(body);
        queued[body] = 1;
      }
    }
    return true;
  }
}
