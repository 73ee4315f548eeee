import type { Point } from '../../geometry/point';

const NONE = -1;

/** Numbers the points added to it, and finds those within a fixed reach of a place. */
export class PointGrid {
  readonly points: Point[] = [];
  /** A hash table of cells, each a list linked through `next`. */
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  /** A flat copy of the coordinates, which spares a search from visiting the points all over memory. */
  private readonly places: Float64Array;
  private readonly reach: number;

  constructor(reach: number, capacity: number) {
    this.reach = reach * 1.0001;
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 1))).fill(NONE);
    this.next = new Int32Array(capacity);
    this.places = new Float64Array(2 * capacity);
  }

  add(point: Point): number {
    const id = this.points.push(point) - 1;
    const slot = this.slot(this.cell(point.x), this.cell(point.y));
    this.places[2 * id] = point.x;
    this.places[2 * id + 1] = point.y;
    this.next[id] = this.heads[slot];
    return (this.heads[slot] = id);
  }

  /** In order of distance. In a crowd it stops looking at `most`. */
  near({ x, y }: Point, most: number): number[] {
    const { reach, heads, next } = this;
    let found: number[] = [];
    for (let column = this.cell(x - reach); column <= this.cell(x + reach); column++) {
      for (let row = this.cell(y - reach); row <= this.cell(y + reach); row++) {
        for (let id = heads[this.slot(column, row)]; id !== NONE && found.length < most; id = next[id])
          if (this.squaredDistance(id, x, y) < reach * reach && !found.includes(id))
            found = this.withId(found, id, x, y);
      }
    }
    return found;
  }

  /** Nearly every list holds one or two, and a literal takes far less time and room than a list that grows. */
  private withId(found: number[], id: number, x: number, y: number): number[] {
    if (found.length === 0) return [id];
    let at = found.length;
    while (at > 0 && this.squaredDistance(id, x, y) < this.squaredDistance(found[at - 1], x, y)) at--;
    if (found.length > 1) return found.toSpliced(at, 0, id);
    return at === 0 ? [id, found[0]] : [found[0], id];
  }

  private squaredDistance(id: number, x: number, y: number): number {
    return (this.places[2 * id] - x) ** 2 + (this.places[2 * id + 1] - y) ** 2;
  }

  /** The offset keeps round coordinates off the cells' edges. */
  private cell(coordinate: number): number {
    return Math.floor(coordinate / (8 * this.reach) + 0.37);
  }

  private slot(column: number, row: number): number {
    const mixed = Math.imul(Math.imul(column, 0x9e3779b1) ^ row, 0x85ebca6b);
    return (mixed ^ (mixed >>> 15)) & (this.heads.length - 1);
  }
}
