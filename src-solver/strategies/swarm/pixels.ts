// The pixel method: parts and sheet as arrays of square cells, of which a part takes every one that it reaches into.
import { type Box, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Engine } from '../../engine/engine';
import { mapRings } from '../../geometry/polygon';
import type { Orientation, Placed } from '../../model/collider';
import { bandsOf } from './bands';
import type { ScanPosition, Surface } from './scan';

/** A part's array as upright runs of cells: column, first row, row past the last. The longest runs come first. */
type Runs = Int32Array;

export class PixelSurface implements Surface {
  private readonly rows: number;
  private readonly runs = new Map<Orientation, Runs>();
  /** Column after column. A free cell holds how many are free from it upwards, and a taken one minus how many are taken. */
  private cells = new Int16Array(0);
  private columns = 0;

  constructor(
    private readonly engine: Engine,
    private readonly room: Box,
    private readonly pitch: number,
  ) {
    // The top row may be a part of one, which the room's own limit looks after.
    this.rows = Math.ceil(boxHeight(room) / pitch) + 1;
  }

  reset(fixed: readonly Placed[]): void {
    const { room, pitch } = this;
    this.columns = 0;
    for (const { orientation, x, y } of fixed) {
      const column = Math.floor((x + orientation.box.minX - room.minX) / pitch);
      const row = Math.floor((y + orientation.box.minY - room.minY) / pitch);
      this.take(this.runsFrom(orientation, room.minX + column * pitch - x, room.minY + row * pitch - y), column, row);
    }
  }

  lowest(orientation: Orientation, column: number): number {
    const { rows, pitch, cells, columns } = this;
    const runs = this.runsOf(orientation);
    const lastRow = (boxHeight(this.room) - boxHeight(orientation.box) + this.engine.touch) / pitch;
    let row = 0;
    let steps = 0;
    for (let at = 0; at < runs.length && row <= lastRow; steps++) {
      const length = runs[at + 2] - runs[at + 1];
      const free = column + runs[at] < columns ? cells[(column + runs[at]) * rows + row + runs[at + 1]] : length;
      if (free >= length) at += 3;
      else {
        row += free < 0 ? -free : free;
        at = 0;
      }
    }
    this.engine.meter.charge(1 + steps / 8);
    return row <= lastRow ? row * pitch : -1;
  }

  /** Counts the taken cells, and the border's, just around the part. */
  contact({ placed: { orientation }, column, height }: ScanPosition): number {
    const runs = this.runsOf(orientation);
    const [base, top] = [Math.round(height / this.pitch), boxHeight(this.room) / this.pitch - 0.5];
    const taken = (across: number, row: number): number =>
      Number(across < 0 || row < 0 || row > top || (across < this.columns && this.cells[across * this.rows + row] < 0));
    let count = 0;
    for (let at = 0; at < runs.length; at += 3) {
      const [across, first, end] = [column + runs[at], base + runs[at + 1], base + runs[at + 2]];
      count += taken(across, first - 1) + taken(across, end);
      for (let row = first; row < end; row++) count += taken(across - 1, row);
    }
    this.engine.meter.charge(runs.length);
    return count;
  }

  add({ placed: { orientation }, column, height }: ScanPosition): void {
    this.take(this.runsOf(orientation), column, Math.round(height / this.pitch));
  }

  private take(runs: Runs, column: number, base: number): void {
    const { rows } = this;
    for (let at = 0; at < runs.length; at += 3) {
      const across = column + runs[at];
      const [first, end] = [Math.max(0, base + runs[at + 1]), Math.min(rows, base + runs[at + 2])];
      if (across < 0 || first >= end) continue;
      if (across >= this.columns) this.extendTo(across + 1);
      const { cells } = this;
      const floor = across * rows;
      let count = end < rows ? Math.min(0, cells[floor + end]) : 0;
      let row = end - 1;
      for (; row >= first || (row >= 0 && cells[floor + row] < 0); row--) cells[floor + row] = --count;
      for (count = 0; row >= 0 && cells[floor + row] > 0; row--) cells[floor + row] = ++count;
    }
    this.engine.meter.charge(runs.length);
  }

  private extendTo(columns: number): void {
    const { rows } = this;
    if (this.cells.length < columns * rows) {
      const larger = new Int16Array(2 * columns * rows);
      larger.set(this.cells);
      this.cells = larger;
    }
    for (; this.columns < columns; this.columns++)
      for (let row = 0; row < rows; row++) this.cells[this.columns * rows + row] = rows - row;
  }

  private runsOf(orientation: Orientation): Runs {
    let runs = this.runs.get(orientation);
    if (!runs)
      this.runs.set(orientation, (runs = this.runsFrom(orientation, orientation.box.minX, orientation.box.minY)));
    return runs;
  }

  /** The cells have a corner at (left, bottom) in the part's own frame. */
  private runsFrom(orientation: Orientation, left: number, bottom: number): Runs {
    const { pitch, engine } = this;
    const { box } = orientation;
    const hair = engine.touch / 4;
    // Bands run along x, so the polygon is handed over with x and y exchanged.
    const polygon = mapRings(engine.collisions.polygonOf(orientation), (ring) =>
      ring.map(({ x, y }) => ({ x: y, y: x })),
    );
    const bounds = { minX: box.minY, minY: box.minX, maxX: box.maxY, maxY: box.maxX };
    const count = Math.max(1, Math.ceil((box.maxX - left - hair) / pitch));
    const runs = bandsOf(polygon, bounds, left, pitch, count).flatMap((ranges, column) =>
      Array.from({ length: ranges.length / 2 }, (_, k) => {
        const first = Math.floor((ranges[2 * k] - bottom + hair) / pitch);
        return [column, first, Math.max(first + 1, Math.ceil((ranges[2 * k + 1] - bottom - hair) / pitch))];
      }),
    );
    engine.meter.charge(200 + (20 * boxWidth(box)) / pitch);
    return Int32Array.from(runs.sort((a, b) => b[2] - b[1] - (a[2] - a[1])).flat());
  }
}
