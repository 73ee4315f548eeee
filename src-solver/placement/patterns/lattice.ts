// Regular patterns for many copies of one part: a part, or a pair that touch, repeated in rows.
import { highest } from '../../../src-core/collections';
import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../../src-core/geometry/box';
import type { Point } from '../../../src-core/geometry/point';
import type { Engine } from '../../engine/engine';
import { innerFit, type Orientation, type Placed, placedBox, rightmost } from '../../model/collider';
import { EPSILONS } from '../../tolerances';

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

/** In pitches. */
const INSETS = [0, 1 / 8, 1 / 4, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8];
/** Of the lattices that hold most, this many are laid out to compare their lengths. */
const MOST_LAID = { lattices: 60, parts: 12_000 };
/** Times the length that the parts would need with no waste at the edges. */
const AMPLE = 2.5;

/** The area that each part takes. */
export function cellArea({ pitch, rise, motif }: Lattice): number {
  return (pitch * rise) / motif.length;
}

/** Edges with x and y exchanged. */
export function transposed(edges: number[]): number[] {
  return edges.map((_, at) => edges[at ^ 1]);
}

/** How far the edges reach along one axis, on the line where the other axis, `fixedAxis`, has this value. */
export function reachAt(edges: number[], fixedAxis: number, value: number): number {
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

/** A lattice in a room: the member `anchor` of one motif lies `inset` pitches and rises from the room's corner. */
export interface Laying {
  lattice: Lattice;
  anchor: number;
  inset: Point;
}

/** `along` is where the row's first part lies. */
type RowVisitor = (orientation: Orientation, along: number, across: number, count: number) => void;

function visitRows({ lattice, anchor, inset }: Laying, room: Box, touch: number, visit: RowVisitor): void {
  const { motif, upright, pitch, rise, stagger } = lattice;
  const flipped = (x: number, y: number): Point => (upright ? { x: y, y: x } : { x, y });
  const first = motif[anchor];
  const corner = innerFit(first.orientation, room);
  for (const { orientation, x, y } of motif) {
    const fit = innerFit(orientation, room);
    const [low, high] = [flipped(fit.minX - touch, fit.minY - touch), flipped(fit.maxX + touch, fit.maxY + touch)];
    const origin = flipped(corner.minX + x - first.x, corner.minY + y - first.y);
    const base = origin.y + inset.y * rise;
    for (let row = Math.ceil((low.y - base) / rise); base + row * rise <= high.y; row++) {
      const start = origin.x + inset.x * pitch + row * stagger;
      const along = start + Math.ceil((low.x - start) / pitch) * pitch;
      if (along <= high.x) visit(orientation, along, base + row * rise, 1 + Math.floor((high.x - along) / pitch));
    }
  }
}

/** The parts that lie in the room, by their right ends. */
export function layLattice(engine: Engine, laying: Laying, room: Box): Placed[] {
  const { upright, pitch } = laying.lattice;
  const placed: Placed[] = [];
  visitRows(laying, room, engine.touch / 2, (orientation, first, across, count) => {
    for (let k = 0; k < count; k++) {
      const along = first + k * pitch;
      placed.push({ orientation, x: upright ? across : along, y: upright ? along : across });
    }
  });
  engine.meter.charge(10 + 4 * placed.length);
  return placed.sort((a, b) => a.x + a.orientation.box.maxX - b.x - b.orientation.box.maxX);
}

/** Each lattice at its best offset, those with the most parts in the room first. */
export function rankLattices(engine: Engine, lattices: Lattice[], room: Box): Laying[] {
  const counted = (laying: Laying): { laying: Laying; count: number } => {
    let count = 0;
    visitRows(laying, room, engine.touch / 2, (_, __, ___, parts) => (count += parts));
    engine.meter.charge(10 + Math.sqrt(count));
    return { laying, count };
  };
  const offsetsOf = (lattice: Lattice): Laying[] =>
    lattice.motif.flatMap((_, anchor) => INSETS.map((x) => ({ lattice, anchor, inset: { x, y: 0 } })));
  return lattices
    .map((lattice) => highest(offsetsOf(lattice).map(counted), ({ count }) => count))
    .sort((a, b) => b.count - a.count)
    .map(({ laying }) => laying);
}

/** Up to `wanted` copies, from the left: as many as any of the lattices allows, in the least length. */
export function bestLatticeLayout(engine: Engine, lattices: Lattice[], sheetRoom: Box, wanted: number): Placed[] {
  if (lattices.length === 0) return [];
  const upTo = (length: number): Box => ({ ...sheetRoom, maxX: Math.min(sheetRoom.maxX, sheetRoom.minX + length) });
  const lengthFor = (lattice: Lattice): number =>
    (wanted * cellArea(lattice)) / boxHeight(sheetRoom) + boxWidth(mergeBoxes(lattice.motif.map(placedBox)));
  const ranked = rankLattices(engine, lattices, upTo(lengthFor(lattices[0])));
  let best: Placed[] = [];
  for (const laying of ranked.slice(0, Math.max(1, Math.min(MOST_LAID.lattices, MOST_LAID.parts / wanted)))) {
    const { lattice } = laying;
    const room = upTo(AMPLE * (lengthFor(lattice) + lattice.pitch + lattice.rise));
    const placed = layLattice(engine, laying, room).slice(0, wanted);
    const isShorter = rightmost(placed) < rightmost(best) - EPSILONS.equalLength * engine.epsilon;
    if (placed.length > best.length || (placed.length === best.length && isShorter)) best = placed;
  }
  return best;
}

/** Checks one motif against all that its box meets, since long thin parts can reach past the rows that were looked at. */
export function isSound({ collisions, touch }: Engine, { motif, upright, pitch, rise, stagger }: Lattice): boolean {
  const around = mergeBoxes(motif.map(placedBox));
  const [along, across] = upright ? [boxHeight(around), boxWidth(around)] : [boxWidth(around), boxHeight(around)];
  for (let row = 0; row * rise < across; row++)
    for (let k = Math.ceil((-along - row * stagger) / pitch); k * pitch + row * stagger < along; k++) {
      const [x, y] = upright ? [row * rise, k * pitch + row * stagger] : [k * pitch + row * stagger, row * rise];
      const clashes = (one: Placed, other: Placed): boolean =>
        (one !== other || row !== 0 || k !== 0) &&
        collisions.depth(one.orientation, one.x + x, one.y + y, other) > touch;
      if (motif.some((one) => motif.some((other) => clashes(one, other)))) return false;
    }
  return true;
}
