// Placement on the parts' polygons. The paper tests edge against edge with the D-function at each position. Here the
// same side-of-edge test is made once for each pair and column, on their no-fit polygon.
import { type Box, boxesMeet, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Catalogue } from '../../model/catalogue';
import { type Orientation, type Placed, placedBox } from '../../model/figure';
import { sliceRings } from '../common/slices';
import type { Place, Surface } from './scan';

const MOST_CLASHES = 50_000;
const NUDGES = Array.from({ length: 8 }, (_, k) => [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)]);
/** Contact is felt this far away, as a share of the part's size. */
const FEELER = 0.15;

/** The heights at which one part overlaps another, for each column from `first` on: from, to, from, to... */
interface Clash {
  first: number;
  ranges: number[][];
}

/** A part on the sheet. Its clashes count from `column` and `height`. */
interface Body {
  placed: Placed;
  column: number;
  height: number;
  box: Box;
  clashes: Map<Orientation, Clash>;
}

/** A body's clash with the orientation being scanned for, counted from the room's corner. */
interface Hurdle {
  first: number;
  height: number;
  ranges: number[][];
}

export class DFunctionSurface implements Surface {
  /** Lowest first, so that one sweep up a column clears most of them. */
  private bodies: Body[] = [];
  /** Parts that the scan placed lie on its columns, so all of one orientation share their clashes. */
  private readonly clashes = new Map<Orientation | Placed, Map<Orientation, Clash>>();
  private clashCount = 0;
  private scanning: Orientation | null = null;
  private hurdles: Hurdle[] = [];
  private hurdlesEnd = 0;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly room: Box,
    private readonly pitch: number,
  ) {}

  reset(fixed: readonly Placed[]): void {
    if (this.clashCount > MOST_CLASHES) {
      this.clashes.clear();
      this.clashCount = 0;
    }
    this.bodies = [];
    this.scanning = null;
    for (const placed of fixed) this.insert(placed, placed);
  }

  lowest(orientation: Orientation, column: number): number {
    if (orientation !== this.scanning || column >= this.hurdlesEnd) this.gatherHurdles(orientation, column);
    const { hurdles } = this;
    const ceiling = boxHeight(this.room) - boxHeight(orientation.box) + this.catalogue.touch;
    let height = 0;
    for (let raised = true; raised && height <= ceiling;) {
      raised = false;
      for (let i = 0; i < hurdles.length; i++) {
        const hurdle = hurdles[i];
        const line = column - hurdle.first;
        if (line < 0 || line >= hurdle.ranges.length) continue;
        const ranges = hurdle.ranges[line];
        for (let at = 0; at < ranges.length; at += 2)
          if (hurdle.height + ranges[at] < height && height < hurdle.height + ranges[at + 1]) {
            height = hurdle.height + ranges[at + 1];
            raised = true;
          }
      }
    }
    this.catalogue.charge(2 + hurdles.length / 2);
    return height <= ceiling ? height : -1;
  }

  /** Adds up how far it would be pushed back from a nudge in each direction. */
  contact({ placed: { orientation, x, y } }: Place): number {
    const { catalogue, room } = this;
    const box = placedBox({ orientation, x, y });
    const feeler = FEELER * Math.sqrt(boxWidth(box) * boxHeight(box));
    const near = this.bodies.filter((body) => boxesMeet(box, body.box, feeler));
    let sum = 0;
    for (const nudge of NUDGES) {
      const [dx, dy] = [nudge[0] * feeler, nudge[1] * feeler];
      sum += Math.max(0, room.minX - box.minX - dx) + Math.max(0, room.minY - box.minY - dy, box.maxY + dy - room.maxY);
      for (const { placed } of near) sum += Math.max(0, catalogue.depth(orientation, x + dx, y + dy, placed));
    }
    catalogue.charge(20 + this.bodies.length / 2);
    return sum / feeler;
  }

  add({ placed, column }: Place): void {
    this.insert(placed, placed.orientation, column);
    this.scanning = null;
  }

  private insert(placed: Placed, key: Orientation | Placed, column = 0): void {
    const box = placedBox(placed);
    const clashes = this.clashes.get(key) ?? new Map<Orientation, Clash>();
    this.clashes.set(key, clashes);
    const height = box.minY - this.room.minY;
    const above = this.bodies.findIndex((body) => body.height > height);
    this.bodies.splice(above < 0 ? this.bodies.length : above, 0, { placed, column, height, box, clashes });
  }

  /** For about one part's length of columns from this one on. */
  private gatherHurdles(orientation: Orientation, column: number): void {
    const span = Math.ceil(boxWidth(orientation.box) / this.pitch);
    [this.scanning, this.hurdles, this.hurdlesEnd] = [orientation, [], column + span];
    const [left, right] = [this.room.minX + column * this.pitch, this.room.minX + (column + 2 * span) * this.pitch];
    for (const body of this.bodies) {
      if (body.box.maxX <= left || body.box.minX >= right) continue;
      const { first, ranges } = body.clashes.get(orientation) ?? this.clashOf(orientation, body);
      this.hurdles.push({ first: body.column + first, height: body.height, ranges });
    }
    this.catalogue.charge(this.bodies.length / 4);
  }

  private clashOf(orientation: Orientation, { placed, column, clashes }: Body): Clash {
    const { pitch, catalogue } = this;
    const [{ box }, { box: fixed }] = [orientation, placed.orientation];
    // The offset between the two parts when the moving one is in the body's column.
    const offset = this.room.minX + column * pitch - box.minX - placed.x;
    // Beyond the true boxes there is no overlap, whatever the polygons say.
    const first = Math.ceil((fixed.minX - box.maxX + catalogue.touch - offset) / pitch);
    const end = Math.ceil((fixed.maxX - box.minX - catalogue.touch - offset) / pitch);
    const clamp = (y: number): number =>
      Math.max(-boxHeight(box), Math.min(boxHeight(fixed), y + box.minY - fixed.minY));
    const edges = catalogue.fields.edges(orientation, placed.orientation);
    const ranges = sliceRings(edges, offset + first * pitch, pitch, Math.max(0, end - first)).map((cuts) =>
      cuts.map(clamp),
    );
    clashes.set(orientation, { first, ranges });
    this.clashCount++;
    catalogue.charge(10 * ranges.length);
    return { first, ranges };
  }
}
