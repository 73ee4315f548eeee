// Regular patterns for many copies of one part: a part, or a pair that touch, repeated in rows.
import { type Box, boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import type { Engine } from '../engine/engine';
import { innerFit, type Orientation, type Placed } from '../model/collider';
import type { Item } from '../model/item';
import type { Budget } from '../search/budget';
import { EPSILONS, ROUNDING } from '../tolerances';

/**
 * The motif repeats every `pitch` along a row. Each row lies `rise` from the last and is shifted by `stagger`.
 * Rows run along x, or along y when `upright`.
 */
export interface Lattice {
  motif: Placed[];
  upright: boolean;
  pitch: number;
  rise: number;
  stagger: number;
}

const PAIRS_TRIED = 48;
const STAGGERS_TRIED = 24;
const MOST_ORIENTATIONS = 8;
const LATTICES_KEPT = 40;

/** The densest lattices, densest first. */
export function findLattices(engine: Engine, item: Item, budget: Budget): Lattice[] {
  const choices = item.collider.choices.slice(0, MOST_ORIENTATIONS);
  const motifs: Placed[][] = choices.map((orientation) => [{ orientation, x: 0, y: 0 }]);
  for (const first of choices) {
    // A part and its half turn make the densest pairs. A part with no half turn may still pair with itself.
    const opposite = choices.find(
      ({ degrees, mirrored }) =>
        mirrored === first.mirrored && Math.abs(Math.abs(degrees - first.degrees) - 180) < ROUNDING,
    );
    const second = opposite ?? first;
    if (second.id < first.id) continue;
    for (const at of touchingOffsets(engine.collisions.fields.edges(second, first)))
      motifs.push([
        { orientation: first, x: 0, y: 0 },
        { orientation: second, ...at },
      ]);
  }
  const lattices: Lattice[] = [];
  for (const motif of motifs)
    if (!budget.expired()) lattices.push(...[false, true].flatMap((upright) => rowsOf(engine, motif, upright)));
  const cell = ({ pitch, rise, motif }: Lattice): number => (pitch * rise) / motif.length;
  const singles = lattices.filter(({ motif }) => motif.length === 1);
  const pairs = lattices.filter(({ motif }) => motif.length > 1).sort((a, b) => cell(a) - cell(b));
  return [...singles, ...pairs.slice(0, LATTICES_KEPT)].sort((a, b) => cell(a) - cell(b));
}

/** Corners of the no-fit polygon, where it crosses the axes, and points along its edges. */
function touchingOffsets(edges: number[]): Point[] {
  const [corners, level, between]: Point[][] = [[], [], []];
  for (let at = 0; at < edges.length; at += 4) {
    const [x1, y1, x2, y2] = edges.slice(at, at + 4);
    const along = (share: number): Point => ({ x: x1 + share * (x2 - x1), y: y1 + share * (y2 - y1) });
    corners.push(along(0));
    if (x1 * x2 < 0) level.push(along(x1 / (x1 - x2)));
    if (y1 * y2 < 0) level.push(along(y1 / (y1 - y2)));
    between.push(along(0.5), along(0.25), along(0.75));
  }
  const some = (points: Point[], most: number): Point[] =>
    points.filter((_, i) => Math.floor((i * most) / points.length) !== Math.floor(((i - 1) * most) / points.length));
  return [...level, ...some(corners, PAIRS_TRIED), ...some(between, Math.max(8, PAIRS_TRIED - corners.length))];
}

/** The closest rows of a motif: one lattice with the best stagger, and one with none. */
function rowsOf(engine: Engine, motif: Placed[], upright: boolean): Lattice[] {
  // Where one motif meets another, as (along, across) coordinates.
  const edges = motif.flatMap((fixed) =>
    motif.flatMap((moving) => {
      const raw = engine.collisions.fields.edges(moving.orientation, fixed.orientation);
      const shifted = raw.map((value, at) => value + (at % 2 ? fixed.y - moving.y : fixed.x - moving.x));
      return upright ? shifted.map((_, at) => shifted[at ^ 1]) : shifted;
    }),
  );
  const pitch = reachAt(edges, 1, 0);
  const span = edges.reduce((most, value, at) => (at % 2 ? most : Math.max(most, value)), 0);
  const riseAt = (stagger: number): number => {
    let rise = 0;
    // Every later row must clear the first, not only the next one.
    for (let row = 1; row <= 3; row++)
      for (let along = ((row * stagger + span) % pitch) - span; along <= span; along += pitch)
        rise = Math.max(rise, reachAt(edges, 0, along) / row);
    engine.meter.charge((edges.length * span) / pitch / 8);
    return rise;
  };
  const square = { motif, upright, pitch, rise: riseAt(0), stagger: 0 };
  let best = square;
  const consider = (stagger: number): void => {
    const rise = riseAt((stagger + pitch) % pitch);
    if (rise < best.rise - engine.epsilon) best = { ...square, rise, stagger: (stagger + pitch) % pitch };
  };
  for (let step = 1; step < STAGGERS_TRIED; step++) consider((pitch * step) / STAGGERS_TRIED);
  for (let step = pitch / STAGGERS_TRIED / 2; step > 1e-4 * pitch; step /= 2)
    [best.stagger - step, best.stagger + step].forEach(consider);
  return (best === square ? [square] : [best, square]).filter(({ rise }) => rise > 0 && pitch > 0);
}

/** How far the edges reach along one axis, on the line where the other axis, `fixedAxis`, has this value. */
function reachAt(edges: number[], fixedAxis: number, value: number): number {
  let reach = 0;
  for (let at = 0; at < edges.length; at += 4) {
    const from = edges[at + fixedAxis] - value;
    const to = edges[at + 2 + fixedAxis] - value;
    if (from > 0 === to > 0) continue;
    const start = edges[at + 1 - fixedAxis];
    reach = Math.max(reach, start + ((edges[at + 3 - fixedAxis] - start) * from) / (from - to));
  }
  return reach;
}

/** The lattice's parts that lie in the room, with the member `anchor` of one motif `inset` pitches from its corner. */
export function layLattice(lattice: Lattice, room: Box, anchor: number, inset: number, touch: number): Placed[] {
  const { motif, upright, pitch, rise, stagger } = lattice;
  const flipped = <P extends Point>(point: P): P => (upright ? { ...point, x: point.y, y: point.x } : point);
  const limits = (orientation: Orientation): [Point, Point] => {
    const fit = innerFit(orientation, room);
    return [flipped({ x: fit.minX, y: fit.minY }), flipped({ x: fit.maxX, y: fit.maxY })];
  };
  const [corner, first] = [limits(motif[anchor].orientation)[0], flipped(motif[anchor])];
  const placed: Placed[] = [];
  for (const member of motif) {
    const [low, high] = limits(member.orientation);
    const origin = {
      x: corner.x + inset * pitch + flipped(member).x - first.x,
      y: corner.y + flipped(member).y - first.y,
    };
    for (let row = Math.ceil((low.y - touch - origin.y) / rise); origin.y + row * rise <= high.y + touch; row++) {
      const start = origin.x + row * stagger;
      for (let k = Math.ceil((low.x - touch - start) / pitch); start + k * pitch <= high.x + touch; k++)
        placed.push({
          orientation: member.orientation,
          ...flipped({ x: start + k * pitch, y: origin.y + row * rise }),
        });
    }
  }
  return placed;
}

/** Up to `wanted` copies, from the left: as many as any of the lattices allows, in the least length. */
export function bestLatticeLayout(engine: Engine, lattices: Lattice[], sheetRoom: Box, wanted: number): Placed[] {
  let [best, leastRight] = [[] as Placed[], Infinity];
  const rightOf = ({ orientation, x }: Placed): number => x + orientation.box.maxX;
  // Many parts leave little to the choice of offset.
  const insets = wanted > 2000 ? 1 : wanted > 200 ? 3 : 8;
  for (const lattice of lattices.slice(0, wanted > 2000 ? 8 : Infinity)) {
    const { motif, pitch, rise } = lattice;
    const ample =
      (2 * wanted * pitch * rise) / motif.length / boxHeight(sheetRoom) +
      4 * boxWidth(motif[0].orientation.box) +
      2 * (pitch + rise);
    const room = { ...sheetRoom, maxX: Math.min(sheetRoom.maxX, sheetRoom.minX + ample) };
    for (let trial = 0; trial < insets * motif.length; trial++) {
      const laid = layLattice(
        lattice,
        room,
        trial % motif.length,
        Math.floor(trial / motif.length) / insets,
        engine.touch / 2,
      );
      engine.meter.charge(10 + 2 * laid.length);
      if (laid.length < Math.max(1, best.length)) continue;
      const placed = laid.sort((a, b) => rightOf(a) - rightOf(b)).slice(0, wanted);
      const right = rightOf(placed[placed.length - 1]);
      if (
        (placed.length > best.length || right < leastRight - EPSILONS.equalLength * engine.epsilon) &&
        isSound(engine, lattice)
      )
        [best, leastRight] = [placed, right];
    }
  }
  return best;
}

/** Checks one motif against its surroundings, since long thin parts can reach past the rows that were looked at. */
function isSound(engine: Engine, lattice: Lattice): boolean {
  const { motif } = lattice;
  const reach = 4 * Math.max(...motif.map(({ orientation: { box } }) => boxWidth(box) + boxHeight(box)));
  const patch = layLattice(lattice, { minX: -reach, minY: -reach, maxX: reach, maxY: reach }, 0, 0, 0);
  const central = patch.toSorted((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y)).slice(0, 6);
  return central.every((one) =>
    patch.every(
      (other) => other === one || engine.collisions.depth(one.orientation, one.x, one.y, other) <= engine.touch,
    ),
  );
}
