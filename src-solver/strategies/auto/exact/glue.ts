// Undoes cuts: glues pieces along equal edges into ever larger convex ones, until some are the whole sheet.
import FlatQueue from 'flatqueue';
import { type Box, boxAround, boxHeight, boxWidth } from '../../../../src-core/geometry/box';
import { distance, type Point, turn } from '../../../../src-core/geometry/point';
import type { Ring } from '../../../../src-core/geometry/ring';
import type { Placed } from '../../../model/collider';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { EXACT_FILL } from '../../../tolerances';
import { TUNING } from '../tuning';
import { type Tile, toleranceOf, vectorKey } from './tiles';

interface Cluster {
  ring: Ring;
  area: number;
  reflexCorners: number;
  /** One index for each part in it. */
  items: number[];
  /** A hash of `items` that ignores their order. */
  contents: number;
  /** How much of its gluing may have been chance. The surest clusters are grown first. */
  uncertainty: number;
  made: Tile | { first: Cluster; second: Cluster; shift: Point };
}

/** Yields each set of parts found to fill the room exactly. */
export function* glueTilings(
  problem: Problem,
  tiles: Tile[],
  supply: Supply,
  room: Box,
  budget: Budget,
): Generator<Placed[]> {
  const tolerance = toleranceOf(problem);
  const [length, width] = [boxWidth(room), boxHeight(room)];
  const queue = new FlatQueue<Cluster>();
  const seen = new Set<number>();
  const byEdge = new Map<number, { cluster: Cluster; edge: number }[]>();
  const used = new Int32Array(supply.length);

  for (const tile of tiles) {
    const { ring, area, item } = tile;
    const contents = Math.imul(item.index + 1, 0x9e3779b1) ^ Math.imul(item.index ** 2 + 7, 0x85ebca6b);
    if (supply[item.index] > 0)
      queue.push(
        { ring, area, reflexCorners: countReflex(ring), items: [item.index], contents, uncertainty: 0, made: tile },
        0,
      );
  }

  const tryGlue = (first: Cluster, edge: number, second: Cluster, otherEdge: number, uncertainty: number): void => {
    const area = first.area + second.area;
    if (area > length * width * (1 + EXACT_FILL)) return;
    let enough = true;
    for (const index of second.items) if (++used[index] > supply[index]) enough = false;
    for (const index of second.items) used[index]--;
    if (!enough) return;
    const reflexBefore = first.reflexCorners + second.reflexCorners;
    if (reflexBefore === 0 && !staysConvex(first.ring, edge, second.ring, otherEdge, tolerance)) return;
    const meets = second.ring[(otherEdge + 1) % second.ring.length];
    const shift = { x: first.ring[edge].x - meets.x, y: first.ring[edge].y - meets.y };
    const [start, end] = [second.ring[otherEdge], first.ring[(edge + 1) % first.ring.length]];
    // Equal keys are only a hash.
    if (distance({ x: start.x + shift.x, y: start.y + shift.y }, end) > 16 * tolerance) return;
    const ring = joinRings(first.ring, edge, second.ring, otherEdge, shift, tolerance);
    const [box, reflexCorners] = [boxAround(ring), countReflex(ring)];
    problem.engine.meter.charge(10);
    if (boxWidth(box) > length + tolerance || boxHeight(box) > width + tolerance) return;
    if (reflexCorners > 0 && reflexCorners >= reflexBefore) return;
    const contents = (first.contents + second.contents) | 0;
    const identity =
      contents * 2 ** 20 +
      (ring.reduce((sum, { x, y }) => sum + scramble(vectorKey(x - box.minX, y - box.minY, tolerance)), 0) & 0xfffff);
    if (seen.has(identity)) return;
    seen.add(identity);
    const rectangle = area > boxWidth(box) * boxHeight(box) * (1 - EXACT_FILL);
    const total =
      first.uncertainty + second.uncertainty + uncertainty * (rectangle ? 1 : TUNING.exactFits.oddShapeUncertainty);
    const cluster = {
      ring,
      area,
      reflexCorners,
      items: [...first.items, ...second.items],
      contents,
      uncertainty: total,
      made: { first, second, shift },
    };
    queue.push(cluster, area > length * width * (1 - EXACT_FILL) ? -1 : total);
  };

  for (let cluster; (cluster = queue.pop()) && seen.size < TUNING.exactFits.mostClusters && !budget.expired();) {
    const { ring, items, area } = cluster;
    if (area > length * width * (1 - EXACT_FILL)) {
      const box = boxAround(ring);
      yield placementsOf(cluster, { x: room.minX - box.minX, y: room.minY - box.minY });
      continue;
    }
    for (const index of items) used[index]++;
    for (let edge = 0; edge < ring.length; edge++) {
      const [from, to] = [ring[edge], ring[(edge + 1) % ring.length]];
      const key = vectorKey(to.x - from.x, to.y - from.y, tolerance);
      const sharing = byEdge.get(key);
      if (sharing) sharing.push({ cluster, edge });
      else byEdge.set(key, [{ cluster, edge }]);
      // Level and upright edges match by chance far more often than slanted ones.
      const uncertainty =
        Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < tolerance
          ? 1
          : TUNING.exactFits.slantedUncertainty;
      const partners = byEdge.get(vectorKey(from.x - to.x, from.y - to.y, tolerance)) ?? [];
      for (const partner of partners) tryGlue(cluster, edge, partner.cluster, partner.edge, uncertainty);
      problem.engine.meter.charge(partners.length / 2);
    }
    for (const index of items) used[index]--;
  }
}

function scramble(key: number): number {
  return Math.imul(key ^ (key >>> 15), 0x2c1b3c6d) >>> 10;
}

function countReflex(ring: Ring): number {
  let count = 0;
  for (let i = 0; i < ring.length; i++)
    if (turn(ring[i], ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]) < 0) count++;
  return count;
}

/** Whether two convex rings, joined along these edges, turn left or run straight at both ends of the seam. */
function staysConvex(a: Ring, i: number, b: Ring, j: number, tolerance: number): boolean {
  const turnsLeft = (p: Ring, k: number, q: Ring, l: number): boolean => {
    const [before, corner] = [p[(k + p.length - 1) % p.length], p[k]];
    const [start, after] = [q[(l + 1) % q.length], q[(l + 2) % q.length]];
    return (
      (corner.x - before.x) * (after.y - start.y) - (corner.y - before.y) * (after.x - start.x) >
      -tolerance * distance(before, corner)
    );
  };
  return turnsLeft(a, i, b, j) && turnsLeft(b, j, a, i);
}

/** Goes round one ring and then the other, and drops corners that run straight on or double back along the seam. */
function joinRings(a: Ring, i: number, b: Ring, j: number, shift: Point, tolerance: number): Ring {
  const ring: Ring = [];
  for (let k = 1; k < a.length; k++) ring.push(a[(i + k) % a.length]);
  for (let k = 1; k < b.length; k++)
    ring.push({ x: b[(j + k) % b.length].x + shift.x, y: b[(j + k) % b.length].y + shift.y });
  for (let k = 0, clean = 0; clean < ring.length && ring.length > 3;) {
    const [before, corner, after] = [ring[(k + ring.length - 1) % ring.length], ring[k], ring[(k + 1) % ring.length]];
    const straight =
      Math.abs(turn(before, corner, after)) <= tolerance * (distance(before, corner) + distance(corner, after));
    if (straight) ring.splice(k, 1);
    clean = straight ? 0 : clean + 1;
    k = (straight ? k : k + 1) % ring.length;
  }
  return ring;
}

function placementsOf({ made }: Cluster, at: Point): Placed[] {
  if ('orientation' in made) return [{ orientation: made.orientation, ...at }];
  return [
    ...placementsOf(made.first, at),
    ...placementsOf(made.second, { x: at.x + made.shift.x, y: at.y + made.shift.y }),
  ];
}
