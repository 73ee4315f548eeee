// Looks for the densest lattices of one part.
import type { Point } from '../../../src-core/geometry/point';
import { shapeArea } from '../../../src-core/geometry/shape';
import type { Engine } from '../../engine/engine';
import type { Collider, Orientation, Placed } from '../../model/collider';
import type { Budget } from '../../search/budget';
import { ROUNDING } from '../../tolerances';
import { alternatingRows } from './alternating-rows';
import { cellArea, isSound, type Lattice, reachAt, transposed } from './lattice';

const PAIRS_TRIED = 48;
const STAGGERS_TRIED = 24;
const MOST_ORIENTATIONS = 8;
const LATTICES_KEPT = 800;
/** No sound lattice has a cell this much smaller than its part. */
const CELL_TOLERANCE = 0.01;
/** In degrees, for a part that may take any angle. Rows run both ways, so a quarter turn covers all. */
const ANGLE_STEP = 1.5;

/** Densest first. The quick kinds are tried first, and the rest while there is time. */
export function findLattices(engine: Engine, collider: Collider, budget: Budget): Lattice[] {
  const choices = collider.choices.slice(0, MOST_ORIENTATIONS);
  const bothWays = (rows: (upright: boolean) => Lattice[]): Lattice[] =>
    budget.expired() ? [] : [false, true].flatMap(rows);
  const inRows = (motif: Placed[]): Lattice[] => bothWays((upright) => rowsOf(engine, motif, upright));
  const alternating = ([first, second]: Orientation[]): Lattice[] =>
    bothWays((upright) => alternatingRows(engine, first, second, upright));

  const singles = choices.flatMap((orientation) => inRows([{ orientation, x: 0, y: 0 }]));
  const pairs = halfTurnPairs(choices);
  const found = [...pairs, ...pairsAtEveryAngle(engine, collider)].flatMap(alternating);
  for (const [first, second] of pairs)
    for (const at of touchingOffsets(engine.collisions.fields.edges(second, first)))
      found.push(
        ...inRows([
          { orientation: first, x: 0, y: 0 },
          { orientation: second, ...at },
        ]),
      );
  const leastCell = (1 - CELL_TOLERANCE) * shapeArea(collider.shape);
  const holds = (lattice: Lattice): boolean => cellArea(lattice) > leastCell && isSound(engine, lattice);
  const densest = (lattices: Lattice[]): Lattice[] => lattices.sort((a, b) => cellArea(a) - cellArea(b));
  // Many are kept, since a denser lattice may lose more along a sheet's edges.
  return densest([...singles.filter(holds), ...firstFew(densest(found), holds)]);
}

function firstFew(lattices: Lattice[], holds: (lattice: Lattice) => boolean): Lattice[] {
  const kept: Lattice[] = [];
  for (const lattice of lattices) if (kept.length < LATTICES_KEPT && holds(lattice)) kept.push(lattice);
  return kept;
}

/** A part and its half turn make the densest pairs. A part with no half turn may still pair with itself. */
function halfTurnPairs(choices: Orientation[]): Orientation[][] {
  return choices.flatMap((first) => {
    const opposite = choices.find(
      ({ degrees, mirrored }) =>
        mirrored === first.mirrored && Math.abs(Math.abs(degrees - first.degrees) - 180) < ROUNDING,
    );
    const second = opposite ?? first;
    return second.id < first.id ? [] : [[first, second]];
  });
}

function pairsAtEveryAngle({ orientations }: Engine, collider: Collider): Orientation[][] {
  if (!collider.free || collider.choices.length === 1 || orientations.nearlyFull) return [];
  return Array.from({ length: 90 / ANGLE_STEP }, (_, step) =>
    [0, 180].map((half) => orientations.orient(collider, step * ANGLE_STEP + half)),
  );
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
      return upright ? transposed(shifted) : shifted;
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
