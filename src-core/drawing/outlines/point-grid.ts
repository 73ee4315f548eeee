import { distance, type Point } from '../../geometry/point';

const NONE = -1;

/** Numbers the points added to it, and finds those within a fixed reach of a place. */
export class PointGrid {
  readonly points: Point[] = [];
  /** A hash table of cells, each a list linked through `next`. */
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly reach: number;

  constructor(reach: number, capacity: number) {
    this.reach = reach * 1.0001;
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 1))).fill(NONE);
    this.next = new Int32Array(capacity);
  }

  add(point: Point): number {
    const slot = this.slot(this.cell(point.x), this.cell(point.y));
    this.next[this.points.length] = this.heads[slot];
    return (this.heads[slot] = this.points.push(point) - 1);
  }

  /** In order of distance. In a crowd it stops looking at `most`. */
  near(point: Point, most: number): number[] {
    const found: number[] = [];
    for (let column = this.cell(point.x - this.reach); column <= this.cell(point.x + this.reach); column++) {
      for (let row = this.cell(point.y - this.reach); row <= this.cell(point.y + this.reach); row++) {
        for (let id = this.heads[this.slot(column, row)]; id !== NONE && found.length < most; id = this.next[id])
          if (distance(this.points[id], point) < this.reach && !found.includes(id)) found.push(id);
      }
    }
    if (found.length > 1) found.sort((a, b) => distance(this.points[a], point) - distance(this.points[b], point));
    return found;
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
