// The operator FC: joins pieces whose vertices meet into compact clusters, and keeps those that are fairly rectangular.
import { distanceToSegment, type Point } from '../../../src-core/geometry/point';
import { convexHull, type Ring, ringArea } from '../../../src-core/geometry/ring';
import type { Placed } from '../../model/collider';
import type { Problem, Supply } from '../../model/problem';
import type { Budget } from '../../search/budget';
import type { BoxedPiece, PieceMaker } from './boxed-piece';
import { closeness } from './vertices';

// The paper gives no values for these.
/** The least share of its convex hull that a cluster takes. */
const COMPACT = 0.995;
const FAIRLY_RECTANGULAR = 0.95;
/** The cutoff of `closeness`, as a share of the piece's size. */
const NEAR = 0.002;
/** Two vertices that meet, which is a whole edge in common. */
const LEAST_CLOSENESS = 1.5;
const MOST_CLUSTERS = 600;
const MOST_MEMBERS = 24;

/** Clusters may share parts: they are offers, of which a sheet takes some. */
export class Clusters {
  readonly rectangles: BoxedPiece[] = [];
  /** Those that may grow further. Rectangles are left to the placement operators. */
  private readonly open: BoxedPiece[];
  private readonly known = new Set<string>();
  private readonly supply: Supply;
  private next = 0;

  constructor(
    private readonly problem: Problem,
    private readonly maker: PieceMaker,
    singles: readonly BoxedPiece[],
  ) {
    this.open = singles.filter(({ rectangularity }) => rectangularity < COMPACT);
    this.supply = problem.remaining(problem.pinned);
  }

  /** Goes on from where it last stopped. */
  grow(budget: Budget): void {
    const { problem, open } = this;
    for (; this.next < open.length && this.known.size < MOST_CLUSTERS && !budget.expired(); this.next++)
      for (const other of open.slice(0, this.next + 1))
        for (const offset of meetings(problem, open[this.next], other, this.supply))
          this.keep(join(problem, this.maker, open[this.next], other, offset));
  }

  private keep(cluster: BoxedPiece | null): void {
    if (!cluster || this.known.has(keyOf(cluster))) return;
    this.known.add(keyOf(cluster));
    if (cluster.rectangularity >= FAIRLY_RECTANGULAR) this.rectangles.push(cluster);
    if (cluster.rectangularity < COMPACT) this.open.push(cluster);
  }
}

/** The offsets of `b` at which one of its edges lies along one of `a`, end to end. */
function meetings(problem: Problem, a: BoxedPiece, b: BoxedPiece, supply: Supply): Point[] {
  problem.engine.meter.charge(2 + (a.outline.length * b.outline.length) / 4);
  const offsets: Point[] = [];
  const cutoff = NEAR * Math.sqrt(Math.min(a.area, b.area));
  for (let i = 0, from = a.outline[a.outline.length - 1]; i < a.outline.length; from = a.outline[i++])
    for (let j = 0, start = b.outline[b.outline.length - 1]; j < b.outline.length; start = b.outline[j++]) {
      const x = a.outline[i].x - start.x;
      const y = a.outline[i].y - start.y;
      const end = b.outline[j];
      if (Math.abs(end.x + x - from.x) > cutoff || Math.abs(end.y + y - from.y) > cutoff) continue;
      if (closeness(b.outline, x, y, a.outline, cutoff) >= LEAST_CLOSENESS) offsets.push({ x, y });
    }
  if (offsets.length === 0 || a.members.length + b.members.length > MOST_MEMBERS) return [];
  const copies = problem.tally([...a.members, ...b.members]);
  return [...copies].every(([{ index }, count]) => count <= supply[index]) ? offsets : [];
}

function join(problem: Problem, maker: PieceMaker, a: BoxedPiece, b: BoxedPiece, offset: Point): BoxedPiece | null {
  const { engine } = problem;
  const moved = <P extends Point>(point: P): P => ({ ...point, x: point.x + offset.x, y: point.y + offset.y });
  const hull = convexHull([...a.outline, ...b.outline.map(moved)]);
  engine.meter.charge(30 * hull.length);
  if (ringArea(a.outline) + ringArea(b.outline) < COMPACT * ringArea(hull)) return null;
  const members = b.members.map(moved);
  const clashes = ({ orientation, x, y }: Placed): boolean =>
    a.members.some((other) => engine.collisions.depth(orientation, x, y, other) > engine.touch);
  return members.some(clashes) ? null : maker.make([...a.members, ...members], straightened(hull, engine.epsilon));
}

/** Without the corners that only rounding made. */
function straightened(hull: Ring, tolerance: number): Ring {
  const ring = [...hull];
  for (let i = ring.length - 1; i >= 0 && ring.length > 3; i--)
    if (distanceToSegment(ring[i], ring[(i + ring.length - 1) % ring.length], ring[(i + 1) % ring.length]) < tolerance)
      ring.splice(i, 1);
  return ring;
}

function keyOf({ members, width, height }: BoxedPiece): string {
  const ids = members.map(({ orientation }) => orientation.id).sort((a, b) => a - b);
  return `${ids.join()} ${width.toPrecision(5)} ${height.toPrecision(5)}`;
}
