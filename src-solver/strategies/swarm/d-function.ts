// Placement on the parts' polygons. The paper tests edge against edge with the D-function at each position. Here the
// same side-of-edge test is made once for each pair and column, on their no-fit polygon.
import { type Box, boxesMeet, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Engine } from '../../engine/engine';
import { type Orientation, type Placed, placedBox } from '../../model/collider';
import { sliceRings } from '../common/slices';
import type { ScanPosition, Surface } from './scan';

const MOST_CLASHES = 50_000;
const NUDGES = Array.from({ length: 8 }, (_, k) => [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)]);
/** Contact is felt this far away, as a share of the part's size. */
const FEELER = 0.15;

/** The heights at which one part overlaps another, for each column from `first` on: from, to, from, to... */
interface OverlapRanges {
  first: number;
  ranges: number[][];
}

/** A part on the sheet. Its overlaps count from `column` and `height`. */
interface ScannedPart {
  placed: Placed;
  column: number;
  height: number;
  box: Box;
  overlaps: Map<Orientation, OverlapRanges>;
}

/** A part's overlap with the orientation being scanned for, counted from the room's corner. */
interface BlockedRanges {
  first: number;
  height: number;
  ranges: number[][];
}

export class DFunctionSurface implements Surface {
  /** Lowest first, so that one sweep up a column clears most of them. */
  private parts: ScannedPart[] = [];
  /** Parts that the scan placed lie on its columns, so all of one orientation share their overlaps. */
  private readonly overlaps = new Map<Orientation | Placed, Map<Orientation, OverlapRanges>>();
  private clashCount = 0;
  private scanning: Orientation | null = null;
  private blockedRanges: BlockedRanges[] = [];
  private hurdlesEnd = 0;

  constructor(
    private readonly engine: Engine,
    private readonly room: Box,
    private readonly pitch: number,
  ) {}

  reset(fixed: readonly Placed[]): void {
    if (this.clashCount > MOST_CLASHES) {
      this.overlaps.clear();
      this.clashCount = 0;
    }
    this.parts = [];
    this.scanning = null;
    for (const placed of fixed) this.insert(placed, placed);
  }

  lowest(orientation: Orientation, column: number): number {
    if (orientation !== this.scanning || column >= this.hurdlesEnd) this.gatherHurdles(orientation, column);
    const { blockedRanges } = this;
    const ceiling = boxHeight(this.room) - boxHeight(orientation.box) + this.engine.touch;
    let height = 0;
    for (let raised = true; raised && height <= ceiling;) {
      raised = false;
      for (let i = 0; i < blockedRanges.length; i++) {
        const blocked = blockedRanges[i];
        const line = column - blocked.first;
        if (line < 0 || line >= blocked.ranges.length) continue;
        const ranges = blocked.ranges[line];
        for (let at = 0; at < ranges.length; at += 2)
          if (blocked.height + ranges[at] < height && height < blocked.height + ranges[at + 1]) {
            height = blocked.height + ranges[at + 1];
            raised = true;
          }
      }
    }
    this.engine.meter.charge(2 + blockedRanges.length / 2);
    return height <= ceiling ? height : -1;
  }

  /** Adds up how far it would be pushed back from a nudge in each direction. */
  contact({ placed: { orientation, x, y } }: ScanPosition): number {
    const { engine, room } = this;
    const box = placedBox({ orientation, x, y });
    const feeler = FEELER * Math.sqrt(boxWidth(box) * boxHeight(box));
    const near = this.parts.filter((part) => boxesMeet(box, part.box, feeler));
    let sum = 0;
    for (const nudge of NUDGES) {
      const [dx, dy] = [nudge[0] * feeler, nudge[1] * feeler];
      sum += Math.max(0, room.minX - box.minX - dx) + Math.max(0, room.minY - box.minY - dy, box.maxY + dy - room.maxY);
      for (const { placed } of near) sum += Math.max(0, engine.collisions.depth(orientation, x + dx, y + dy, placed));
    }
    engine.meter.charge(20 + this.parts.length / 2);
    return sum / feeler;
  }

  add({ placed, column }: ScanPosition): void {
    this.insert(placed, placed.orientation, column);
    this.scanning = null;
  }

  private insert(placed: Placed, key: Orientation | Placed, column = 0): void {
    const box = placedBox(placed);
    const overlaps = this.overlaps.get(key) ?? new Map<Orientation, OverlapRanges>();
    this.overlaps.set(key, overlaps);
    const height = box.minY - this.room.minY;
    const above = this.parts.findIndex((part) => part.height > height);
    this.parts.splice(above < 0 ? this.parts.length : above, 0, { placed, column, height, box, overlaps });
  }

  /** For about one part's length of columns from this one on. */
  private gatherHurdles(orientation: Orientation, column: number): void {
    const span = Math.ceil(boxWidth(orientation.box) / this.pitch);
    [this.scanning, this.blockedRanges, this.hurdlesEnd] = [orientation, [], column + span];
    const [left, right] = [this.room.minX + column * this.pitch, this.room.minX + (column + 2 * span) * this.pitch];
    for (const part of this.parts) {
      if (part.box.maxX <= left || part.box.minX >= right) continue;
      const { first, ranges } = part.overlaps.get(orientation) ?? this.overlapOf(orientation, part);
      this.blockedRanges.push({ first: part.column + first, height: part.height, ranges });
    }
    this.engine.meter.charge(this.parts.length / 4);
  }

  private overlapOf(orientation: Orientation, { placed, column, overlaps }: ScannedPart): OverlapRanges {
    const { pitch, engine } = this;
    const [{ box }, { box: fixed }] = [orientation, placed.orientation];
    // The offset between the two parts when the moving one is in the other's column.
    const offset = this.room.minX + column * pitch - box.minX - placed.x;
    // Beyond the true boxes there is no overlap, whatever the polygons say.
    const first = Math.ceil((fixed.minX - box.maxX + engine.touch - offset) / pitch);
    const end = Math.ceil((fixed.maxX - box.minX - engine.touch - offset) / pitch);
    const clamp = (y: number): number =>
      Math.max(-boxHeight(box), Math.min(boxHeight(fixed), y + box.minY - fixed.minY));
    const edges = engine.collisions.fields.edges(orientation, placed.orientation);
    const ranges = sliceRings(edges, offset + first * pitch, pitch, Math.max(0, end - first)).map((cuts) =>
      cuts.map(clamp),
    );
    overlaps.set(orientation, { first, ranges });
    this.clashCount++;
    engine.meter.charge(10 * ranges.length);
    return { first, ranges };
  }
}
