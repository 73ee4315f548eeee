// Exact fits by backtracking: takes the open corner that the fewest pieces suit, and tries each of them
// there. Unlike gluing, it does not need the cuts to run right across.
import { type Box, boxCorners } from '../../../../src-core/geometry/box';
import { distance, type Point, turn } from '../../../../src-core/geometry/point';
import type { Random } from '../../../../src-core/random';
import { innerFit, type Placed } from '../../../model/collider';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { EQUAL_ANGLES } from '../../../tolerances';
import { TUNING } from '../tuning';
import { type Tile, toleranceOf, vectorKey } from './tiles';

/** A stretch of the empty space's boundary, which lies on its left. */
type BoundaryEdge = [Point, Point];

/** A convex corner, by the direction of the edge that leaves it. */
interface OpenCorner {
  at: Point;
  heading: number;
  angle: number;
  leaving: number;
  arriving: number;
}

interface TileMove {
  tile: Tile;
  placed: Placed;
  merit: number;
}

export class CornerSearch {
  private readonly tolerance: number;
  private readonly byHeading = new Map<number, { tile: Tile; corner: OpenCorner }[]>();
  private readonly placed: Placed[] = [];
  private supply: Supply = [];
  private stepsLeft = 0;

  constructor(
    private readonly problem: Problem,
    tiles: Tile[],
    private readonly room: Box,
    private readonly random: Random,
  ) {
    this.tolerance = toleranceOf(problem);
    for (const tile of tiles)
      tile.ring.forEach((at, i, ring) => {
        const corner = cornerOf(ring[(i + ring.length - 1) % ring.length], at, ring[(i + 1) % ring.length]);
        this.byHeading.set(corner.heading, [...(this.byHeading.get(corner.heading) ?? []), { tile, corner }]);
      });
  }

  /** One randomised try of at most `steps` placements. `impossible` means that it saw every case. */
  attempt(supply: Supply, steps: number, budget: Budget): Placed[] | 'impossible' | 'gave up' {
    [this.supply, this.stepsLeft, this.placed.length] = [[...supply], steps, 0];
    if (this.fill(this.walls(), budget)) return [...this.placed];
    return this.stepsLeft > 0 ? 'impossible' : 'gave up';
  }

  /** For a room with space to spare, where no corner need be filled: keeps making the best-matching move anywhere. */
  assemble(supply: Supply): Placed[] {
    [this.supply, this.placed.length] = [[...supply], 0];
    for (let boundary = this.walls(); ;) {
      // The walls' far corners would start separate groups that never meet.
      const moves = this.cornersOf(boundary)
        .filter(({ at }) => at.x < this.room.maxX - this.tolerance && at.y < this.room.maxY - this.tolerance)
        .flatMap((corner) => this.movesAt(corner, Infinity));
      if (moves.length === 0) return [...this.placed];
      const { tile, placed } = moves.reduce((best, move) => (move.merit > best.merit ? move : best));
      this.supply[tile.item.index]--;
      this.placed.push(placed);
      boundary = this.cutOut(boundary, tile, placed);
    }
  }

  private walls(): BoundaryEdge[] {
    return boxCorners(this.room).map((from, i, ring): BoundaryEdge => [from, ring[(i + 1) % 4]]);
  }

  private fill(boundary: BoundaryEdge[], budget: Budget): boolean {
    if (boundary.length === 0) return true;
    if (--this.stepsLeft <= 0 || budget.expired()) this.stepsLeft = 0;
    let fewest: TileMove[] | null = null;
    for (const corner of this.cornersOf(boundary)) {
      const moves = this.movesAt(corner, fewest?.length ?? Infinity);
      if (!fewest || moves.length < fewest.length) fewest = moves;
      if (fewest.length === 0) break;
    }
    for (const { tile, placed } of fewest?.sort((a, b) => b.merit - a.merit) ?? []) {
      if (this.stepsLeft <= 0) break;
      this.supply[tile.item.index]--;
      this.placed.push(placed);
      if (this.fill(this.cutOut(boundary, tile, placed), budget)) return true;
      this.placed.pop();
      this.supply[tile.item.index]++;
    }
    return false;
  }

  /** Sharpest and shortest first, since those take the fewest pieces. */
  private cornersOf(boundary: BoundaryEdge[]): OpenCorner[] {
    this.problem.engine.meter.charge(20 + boundary.length ** 2 / 2);
    return boundary
      .flatMap(([at, next]) => {
        const options = boundary
          .filter(([, end]) => distance(end, at) < this.tolerance)
          .map(([from]) => cornerOf(from, at, next));
        return options.sort((a, b) => a.angle - b.angle).slice(0, 1);
      })
      .filter(({ angle }) => angle < Math.PI - EQUAL_ANGLES)
      .sort((a, b) => a.angle * Math.min(a.leaving, a.arriving) - b.angle * Math.min(b.leaving, b.arriving));
  }

  private movesAt(gap: OpenCorner, enough: number): TileMove[] {
    const { engine } = this.problem;
    const { tolerance, random } = this;
    const moves: TileMove[] = [];
    for (const { tile, corner } of this.byHeading.get(gap.heading) ?? []) {
      if (this.supply[tile.item.index] <= 0 || corner.angle > gap.angle + EQUAL_ANGLES) continue;
      const { orientation } = tile;
      const [x, y] = [gap.at.x - corner.at.x, gap.at.y - corner.at.y];
      const { minX, minY, maxX, maxY } = innerFit(orientation, this.room);
      if (x < minX - tolerance || x > maxX + tolerance || y < minY - tolerance || y > maxY + tolerance) continue;
      if (this.placed.findLast((other) => engine.collisions.depth(orientation, x, y, other) > tolerance)) continue;
      const flush = corner.angle > gap.angle - EQUAL_ANGLES;
      const matches =
        Number(Math.abs(corner.leaving - gap.leaving) < tolerance) +
        Number(flush && Math.abs(corner.arriving - gap.arriving) < tolerance);
      const size = tile.area / ((this.room.maxX - this.room.minX) * (this.room.maxY - this.room.minY));
      if (
        moves.push({
          tile,
          placed: { orientation, x, y },
          merit: matches + Number(flush) / 2 + random.next() * size ** TUNING.exactFits.sizePreference,
        }) >= enough
      )
        break;
    }
    return moves;
  }

  /** The piece's edges join the boundary, reversed. Those in line with an edge cancel it or extend it. */
  private cutOut(boundary: BoundaryEdge[], { ring }: Tile, { x, y }: Placed): BoundaryEdge[] {
    const result = [...boundary];
    const corners = ring.map((corner) => ({ x: corner.x + x, y: corner.y + y }));
    const adding = corners.map((to, i): BoundaryEdge => [corners[(i + 1) % corners.length], to]);
    for (let edge; (edge = adding.pop());) {
      const [a, b] = edge;
      const length = distance(a, b);
      if (length < this.tolerance) continue;
      const along = (point: Point): number => ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / length;
      const index = result.findIndex(([c, d]) => {
        if (Math.abs(turn(a, b, c)) + Math.abs(turn(a, b, d)) > 4 * this.tolerance * (length + distance(c, d)))
          return false;
        if (along(d) > along(c)) return distance(d, a) < this.tolerance || distance(b, c) < this.tolerance;
        return along(c) > this.tolerance && along(d) < length - this.tolerance;
      });
      if (index < 0) {
        result.push(edge);
        continue;
      }
      const [[c, d]] = result.splice(index, 1);
      if (along(d) < along(c)) adding.push([a, d], [c, b]);
      else adding.push(along(c) < 0 ? [c, b] : [a, d]);
    }
    return result;
  }
}

function cornerOf(before: Point, at: Point, after: Point): OpenCorner {
  const [leaving, arriving] = [distance(at, after), distance(before, at)];
  const dot = (after.x - at.x) * (before.x - at.x) + (after.y - at.y) * (before.y - at.y);
  const angle = Math.atan2(turn(before, at, after), dot);
  const heading = vectorKey((after.x - at.x) / leaving, (after.y - at.y) / leaving, EQUAL_ANGLES);
  return { at, heading, angle: angle > 0 ? angle : angle + 2 * Math.PI, leaving, arriving };
}
