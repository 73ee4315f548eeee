// The area of one orientation's feasible positions on a sheet, the paper's Area(NFP(State, P)), and how much of it a
// new part would take. The paper clips polygons for each answer. Here the area is summed up columns of cells, so an
// answer costs a few look-ups whatever the shapes.
import { type Box, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Engine } from '../../engine/engine';
import { innerFit, type Orientation, type Placed } from '../../model/collider';
import { sliceRings } from '../common/slices';

const MOST_CELLS = 30_000;
const MOST_NO_FITS = 1000;
/** A cell is sampled on a grid of this side, one bit a point. */
const SAMPLES = 4;
const BITS_SET = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll('0', '').length);

/** A no-fit polygon as upright strips, in cells: x, bottom, top for each. */
interface SlicedNoFit {
  strips: Float64Array;
  stripWidth: number;
}

export class FreeArea {
  area = 0;
  private readonly fit: Box;
  private readonly pitch: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly samples: Uint16Array;
  /** The free cells below each row of each column, with an empty column on either side. */
  private readonly below: Float32Array;
  private readonly noFits = new Map<Orientation, SlicedNoFit>();
  private seen = 0;

  constructor(
    private readonly engine: Engine,
    readonly orientation: Orientation,
    room: Box,
    cellSide: number,
  ) {
    this.fit = innerFit(orientation, room);
    this.pitch = Math.max(cellSide, Math.sqrt((boxWidth(room) * boxHeight(room)) / MOST_CELLS));
    this.columns = Math.max(1, Math.ceil(boxWidth(this.fit) / this.pitch));
    this.rows = Math.max(1, Math.ceil(boxHeight(this.fit) / this.pitch));
    this.samples = new Uint16Array(this.columns * this.rows);
    this.below = new Float32Array((this.columns + 2) * (this.rows + 2));
  }

  /** Starts an empty sheet. */
  reset(): void {
    const { fit, columns } = this;
    const step = this.pitch / SAMPLES;
    this.samples.fill(0xffff);
    for (let line = 0; line < columns * SAMPLES; line++)
      this.clear(line, fit.minX + (line + 0.5) * step > fit.maxX ? -Infinity : fit.maxY, Infinity);
    this.sum(0, columns);
    this.seen = 0;
  }

  /** `blockers` must only ever grow at its end. */
  catchUp(blockers: readonly Placed[]): void {
    for (; this.seen < blockers.length && this.area > 0; this.seen++) this.subtract(blockers[this.seen]);
  }

  /** The area that a part at (x, y) would take away. */
  lossTo(part: Orientation, x: number, y: number): number {
    const { strips, stripWidth } = this.noFits.get(part) ?? this.noFitOf(part);
    const { below, columns, rows, pitch } = this;
    const shiftX = (x - this.fit.minX) / pitch + 0.5;
    const shiftY = (y - this.fit.minY) / pitch;
    const stride = rows + 2;
    let cells = 0;
    for (let at = 0; at < strips.length; at += 3) {
      const across = strips[at] + shiftX;
      if (across <= 0) continue;
      if (across >= columns + 1) break;
      let bottom = strips[at + 1] + shiftY;
      let top = strips[at + 2] + shiftY;
      if (bottom < 0) bottom = 0;
      if (top > rows) top = rows;
      if (bottom >= top) continue;
      const low = (across | 0) * stride + (bottom | 0);
      const high = (across | 0) * stride + (top | 0);
      const lowShare = bottom - (bottom | 0);
      const highShare = top - (top | 0);
      const left = between(below, high, highShare) - between(below, low, lowShare);
      const right = between(below, high + stride, highShare) - between(below, low + stride, lowShare);
      cells += left + (right - left) * (across - (across | 0));
    }
    this.engine.meter.charge(1 + strips.length / 6);
    return Math.min(this.area, cells * stripWidth * pitch * pitch);
  }

  private noFitOf(part: Orientation): SlicedNoFit {
    const { pitch, orientation } = this;
    const width = boxWidth(part.box) + boxWidth(orientation.box);
    const count = Math.ceil(width / pitch);
    const [step, left] = [width / count, part.box.minX - orientation.box.maxX];
    const strips: number[] = [];
    sliceRings(this.engine.collisions.fields.edges(orientation, part), left + step / 2, step, count).forEach(
      (cuts, line) => {
        for (let at = 0; at < cuts.length; at += 2)
          strips.push((left + (line + 0.5) * step) / pitch, cuts[at] / pitch, cuts[at + 1] / pitch);
      },
    );
    const noFit = { strips: Float64Array.from(strips), stripWidth: step / pitch };
    if (this.noFits.size >= MOST_NO_FITS) this.noFits.clear();
    this.noFits.set(part, noFit);
    this.engine.meter.charge(10 * count);
    return noFit;
  }

  private subtract({ orientation: part, x, y }: Placed): void {
    const { fit, pitch, orientation } = this;
    const first = Math.max(0, Math.floor((x + part.box.minX - orientation.box.maxX - fit.minX) / pitch));
    const end = Math.min(this.columns, Math.ceil((x + part.box.maxX - orientation.box.minX - fit.minX) / pitch));
    if (first >= end) return;
    const step = pitch / SAMPLES;
    const edges = this.engine.collisions.fields.edges(orientation, part);
    sliceRings(edges, fit.minX + first * pitch + step / 2 - x, step, (end - first) * SAMPLES).forEach((cuts, line) => {
      for (let at = 0; at < cuts.length; at += 2) this.clear(first * SAMPLES + line, y + cuts[at], y + cuts[at + 1]);
    });
    this.sum(first, end);
  }

  private clear(line: number, bottom: number, top: number): void {
    const step = this.pitch / SAMPLES;
    const [base, shift] = [Math.floor(line / SAMPLES) * this.rows, (line % SAMPLES) * SAMPLES];
    const first = Math.max(0, Math.min(this.rows * SAMPLES, Math.round((bottom - this.fit.minY) / step)));
    const end = Math.min(this.rows * SAMPLES, Math.round((top - this.fit.minY) / step));
    for (let point = first | 0; point < end; point++)
      this.samples[base + (point >> 2)] &= ~(1 << (shift + (point & 3)));
  }

  private sum(firstColumn: number, endColumn: number): void {
    const { samples, below, rows } = this;
    for (let column = firstColumn; column < endColumn; column++) {
      const base = (column + 1) * (rows + 2);
      for (let row = 0; row < rows; row++) {
        const bits = samples[column * rows + row];
        below[base + row + 1] = below[base + row] + (BITS_SET[bits & 255] + BITS_SET[bits >> 8]) / SAMPLES ** 2;
      }
    }
    let cells = 0;
    for (let column = 1; column <= this.columns; column++) cells += below[column * (rows + 2) + rows];
    this.area = cells * this.pitch ** 2;
    this.engine.meter.charge((endColumn - firstColumn) * (30 + rows / 8));
  }
}

function between(values: Float32Array, index: number, share: number): number {
  return values[index] + (values[index + 1] - values[index]) * share;
}
