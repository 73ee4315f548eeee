import FlatQueue from 'flatqueue';
import { distance, type Point, turn } from '../../src-core/geometry/point';
import { type Ring, ringArea } from '../../src-core/geometry/ring';

export interface Detail {
  /** The share of a ring's area that it may gain for free. */
  growth: number;
  /** It gains more, where it must, to come down to this many corners. */
  corners: number;
  /** While a removal would gain more than this area, it may keep up to `mostCorners`. */
  cornerWorth?: number;
  mostCorners?: number;
  /** No removal within `growth` moves the ring further than this. */
  deviation?: number;
}

/** Such a ring is cheap as it is, and may be meant to fit another exactly. */
export const ALREADY_SIMPLE = 16;

interface RingNode {
  point: Point;
  previous: RingNode;
  next: RingNode;
  /** The area gained by removing this corner, and where that moves the next one. */
  gain: number;
  nextPoint: Point;
  /** How far the removal moves the ring. */
  height: number;
}

/**
 * Fewer corners, cheapest first, never at the material's expense: a reflex corner is cut across, and an edge between
 * convex corners gives way to its neighbours. The result may cross itself, but only ever winds more than the source.
 */
export function simplifyOutward(ring: Ring, detail: Detail): Ring {
  if (ring.length <= ALREADY_SIMPLE) return ring;
  const corners = ring.map((point) => ({ point }) as RingNode);
  corners.forEach((corner, i) => {
    corner.next = corners[(i + 1) % corners.length];
    corner.next.previous = corner;
  });
  const queue = new FlatQueue<RingNode>();
  const enqueue = (corner: RingNode): void => {
    measureRemoval(corner);
    if (corner.gain < Infinity) queue.push(corner, corner.gain);
  };
  corners.forEach(enqueue);

  const { cornerWorth = Infinity, mostCorners = detail.corners, deviation = Infinity } = detail;
  let budget = Math.abs(ringArea(ring)) * detail.growth;
  let [count, survivor] = [corners.length, corners[0]];
  while (count > 4) {
    const gain = queue.peekValue();
    const corner = queue.pop();
    if (!corner || gain === undefined) break;
    if (gain !== corner.gain) continue;
    if (count <= (gain > cornerWorth ? mostCorners : detail.corners)) {
      if (gain > budget) break;
      if (corner.height > deviation) continue;
    }
    budget -= gain;
    const { previous, next } = corner;
    corner.gain = NaN;
    next.point = corner.nextPoint;
    previous.next = survivor = next;
    next.previous = previous;
    count--;
    for (const neighbour of [previous.previous, previous, next, next.next]) enqueue(neighbour);
  }
  return Array.from({ length: count }, () => (survivor = survivor.next).point);
}

function measureRemoval(corner: RingNode): void {
  const [a, b, c, d] = [corner.previous.point, corner.point, corner.next.point, corner.next.next.point];
  const bend = turn(a, b, c);
  corner.nextPoint = c;
  corner.gain = bend <= 0 ? -bend / 2 : Infinity;
  corner.height = -bend / distance(a, c);
  const convergence = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  if (bend <= 0 || convergence <= 0 || turn(b, c, d) <= 0) return;
  const reach = turn(b, c, d) / convergence;
  corner.nextPoint = { x: b.x + reach * (b.x - a.x), y: b.y + reach * (b.y - a.y) };
  corner.gain = (reach * bend) / 2;
  corner.height = (reach * bend) / distance(b, c);
}
