import { ringArea } from '../../src-core/geometry/ring';
import { boxAround, growBox } from '../../src-core/geometry/box';
import { cosSin, normaliseDegrees } from '../../src-core/geometry/pose';
import { noFitRings } from '../geometry/no-fit';
import { type Polygon, turnPolygon } from '../geometry/polygon';
import type { Kernel } from '../kernel/kernel';
import type { Collider, Orientation } from '../model/collider';
import type { WorkMeter } from './work-meter';

/** Bounds this side's share of memory where fields are tiny. */
const MAX_FIELDS = 400_000;

/** Builds the kernel's fields: one for each pair of colliders and relative turn, in the frame of the earlier collider. */
export class FieldCache {
  /** Cells along each side of a new field. */
  side = 16;
  private readonly byPair = new Map<number, Map<number, number>>();
  private readonly numbers: Float64Array;
  private readonly edgeStride: number;
  private count = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly epsilon: number,
    private readonly meter: WorkMeter,
  ) {
    this.numbers = new Float64Array(kernel.memory.buffer);
    this.edgeStride = kernel.EDGE_BYTES.value / 8;
  }

  forget(): void {
    this.byPair.clear();
    this.count = 0;
  }

  /** Answers the kernel's `findField`. */
  find(a: Orientation, b: Orientation): number {
    const inFrameOfA = a.collider === b.collider ? a.id < b.id : a.collider.id < b.collider.id;
    const [frame, moving] = inFrameOfA ? [a, b] : [b, a];
    const degrees = normaliseDegrees((moving.degrees - frame.degrees) * (frame.mirrored ? -1 : 1));
    const mirrored = moving.mirrored !== frame.mirrored;
    const pair = frame.collider.id * 2 ** 20 + moving.collider.id;
    const turn = Math.round(degrees * 1e9) * 2 + Number(mirrored);
    let field = this.byPair.get(pair)?.get(turn);
    if (field === undefined) {
      field = this.build(frame.collider, moving.collider, degrees, mirrored);
      this.byPair.set(pair, (this.byPair.get(pair) ?? new Map<number, number>()).set(turn, field));
    }
    return field + Number(inFrameOfA);
  }

  /**
   * The no-fit polygon: the offsets of `moving` from `fixed` at which they touch, as x1, y1, x2, y2 for each edge,
   * with the overlap on its left. A slot that takes `moving` exactly is there as a very thin one.
   */
  edges(moving: Orientation, fixed: Orientation): number[] {
    const { kernel, numbers } = this;
    const tagged = kernel.fieldOf(moving.id, fixed.id);
    const [frame, sign] = tagged & 1 ? [moving, -1] : [fixed, 1];
    const [cos, sin] = cosSin(frame.degrees).map((value) => sign * value);
    const flip = frame.mirrored ? -1 : 1;
    const edges: number[] = [];
    for (
      let at = kernel.firstEdge(tagged & ~1) / 8, end = kernel.endOfEdges(tagged & ~1) / 8;
      at < end;
      at += this.edgeStride
    ) {
      // An edge is its midpoint, direction and half length. Mirroring also reverses it.
      const [x, y] = [flip * numbers[at], numbers[at + 1]];
      const [dx, dy] = [numbers[at + 2] * numbers[at + 4], flip * numbers[at + 3] * numbers[at + 4]];
      edges.push(cos * (x - dx) - sin * (y - dy), sin * (x - dx) + cos * (y - dy));
      edges.push(cos * (x + dx) - sin * (y + dy), sin * (x + dx) + cos * (y + dy));
    }
    this.meter.charge(edges.length / 4);
    return edges;
  }

  private build(frame: Collider, other: Collider, degrees: number, mirrored: boolean): number {
    const { kernel } = this;
    if (++this.count > MAX_FIELDS) kernel.dropFields();
    const fixed = polygonFacing(frame, other);
    const moving = turnPolygon(polygonFacing(other, frame), degrees, mirrored);
    const precise = (): Polygon[] => [
      frame.polygons.at('precise'),
      turnPolygon(other.polygons.at('precise'), degrees, mirrored),
    ];
    const rings = noFitRings(fixed, moving, this.epsilon, frame.obstacle || other.obstacle ? undefined : precise);
    // The kernel takes every ring after the first for a pocket.
    if (rings.length > 1) rings.sort((a, b) => ringArea(b) - ringArea(a));
    const corners = rings.length === 1 ? rings[0] : rings.flat();
    const { minX, minY, maxX, maxY } = growBox(boxAround(corners), this.epsilon);
    const field = kernel.beginField(corners.length, this.side, minX, minY, maxX, maxY);
    for (const ring of rings)
      ring.forEach((from, i) => {
        const to = ring[(i + 1) % ring.length];
        kernel.addEdge(field, from.x, from.y, to.x, to.y, i === ring.length - 1);
      });
    this.meter.charge(600 + 12 * corners.length + fixed.outer.length * moving.outer.length);
    return field;
  }
}

function polygonFacing(collider: Collider, other: Collider): Polygon {
  return other.obstacle ? collider.polygons.barePolygon : collider.polygons.polygon;
}
