// Solves a jigsaw as a person would: finds the corner that the fewest pieces suit, tries each, and backs out of dead
// ends. Unlike gluing, it does not need the cuts to run right across.
import { type Box, boxCorners } from '../../../../src-core/geometry/box';
import { distance, type Point, turn } from '../../../../src-core/geometry/point';
import type { Random } from '../../../../src-core/random';
import { innerFit, type Placed } from '../../../model/figure';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { type Tile, toleranceOf, vectorKey } from './tiles';

/** A stretch of the empty space's boundary, which lies on its left. */
type Rim = [Point, Point];

/** A convex corner, by the direction of the edge that leaves it. */
interface Corner {
  at: Point;
  heading: number;
  angle: number;
  leaving: number;
  arriving: number;
}

interface Move {
  tile: Tile;
  placed: Placed;
  merit: number;
}

const ANGLE_TOLERANCE = 1e-5;

export class CornerSearch {
  private readonly tolerance: number;
  private readonly byHeading = new Map<number, { tile: Tile; corner: Corner }[]>();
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
    for (let rims = this.walls(); ;) {
      // The walls' far corners would start pieces of the picture that never meet.
      const moves = this.cornersOf(rims)
        .filter(({ at }) => at.x < this.room.maxX - this.tolerance && at.y < this.room.maxY - this.tolerance)
        .flatMap((corner) => this.movesAt(corner, Infinity));
      if (moves.length === 0) return [...this.placed];
      const { tile, placed } = moves.reduce((best, move) => (move.merit > best.merit ? move : best));
      this.supply[tile.item.index]--;
      this.placed.push(placed);
      rims = this.cutOut(rims, tile, placed);
    }
  }

  private walls(): Rim[] {
    return boxCorners(this.room).map((from, i, ring): Rim => [from, ring[(i + 1) % 4]]);
  }

  private fill(rims: Rim[], budget: Budget): boolean {
    if (rims.length === 0) return true;
    if (--this.stepsLeft <= 0 || budget.expired()) this.stepsLeft = 0;
    let fewest: Move[] | null = null;
    for (const corner of this.cornersOf(rims)) {
      const moves = this.movesAt(corner, fewest?.length ?? Infinity);
      if (!fewest || moves.length < fewest.length) fewest = moves;
      if (fewest.length === 0) break;
    }
    for (const { tile, placed } of fewest?.sort((a, b) => b.merit - a.merit) ?? []) {
      if (this.stepsLeft <= 0) break;
      this.supply[tile.item.index]--;
      this.placed.push(placed);
      if (this.fill(this.cutOut(rims, tile, placed), budget)) return true;
      this.placed.pop();
      this.supply[tile.item.index]++;
    }
    return false;
  }

  /** Sharpest and shortest first, since those take the fewest pieces. */
  private cornersOf(rims: Rim[]): Corner[] {
    this.problem.catalogue.charge(20 + rims.length ** 2 / 2);
    return rims
      .flatMap(([at, next]) => {
        const options = rims
          .filter(([, end]) => distance(end, at) < this.tolerance)
          .map(([from]) => cornerOf(from, at, next));
        return options.sort((a, b) => a.angle - b.angle).slice(0, 1);
      })
      .filter(({ angle }) => angle < Math.PI - ANGLE_TOLERANCE)
      .sort((a, b) => a.angle * Math.min(a.leaving, a.arriving) - b.angle * Math.min(b.leaving, b.arriving));
  }

  private movesAt(gap: Corner, enough: number): Move[] {
    const { catalogue } = this.problem;
    const { tolerance, random } = this;
    const moves: Move[] = [];
    for (const { tile, corner } of this.byHeading.get(gap.heading) ?? []) {
      if (this.supply[tile.item.index] <= 0 || corner.angle > gap.angle + ANGLE_TOLERANCE) continue;
      const { orientation } = tile;
      const [x, y] = [gap.at.x - corner.at.x, gap.at.y - corner.at.y];
      const { minX, minY, maxX, maxY } = innerFit(orientation, this.room);
      if (x < minX - tolerance || x > maxX + tolerance || y < minY - tolerance || y > maxY + tolerance) continue;
      if (this.placed.findLast((other) => catalogue.depth(orientation, x, y, other) > tolerance)) continue;
      const flush = corner.angle > gap.angle - ANGLE_TOLERANCE;
      const matches =
        Number(Math.abs(corner.leaving - gap.leaving) < tolerance) +
        Number(flush && Math.abs(corner.arriving - gap.arriving) < tolerance);
      const size = tile.area / ((this.room.maxX - this.room.minX) * (this.room.maxY - this.room.minY));
      if (
        moves.push({
          tile,
          placed: { orientation, x, y },
          merit: matches + Number(flush) / 2 + random.next() * size ** 0.25,
        }) >= enough
      )
        break;
    }
    return moves;
  }

  /** The piece's edges join the boundary, reversed. Those in line with a rim cancel it or extend it. */
  private cutOut(rims: Rim[], { ring }: Tile, { x, y }: Placed): Rim[] {
    const result = [...rims];
    const corners = ring.map((corner) => ({ x: corner.x + x, y: corner.y + y }));
    const adding = corners.map((to, i): Rim => [corners[(i + 1) % corners.length], to]);
    for (let rim; (rim = adding.pop());) {
      const [a, b] = rim;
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
        result.push(rim);
        continue;
      }
      const [[c, d]] = result.splice(index, 1);
      if (along(d) < along(c)) adding.push([a, d], [c, b]);
      else adding.push(along(c) < 0 ? [c, b] : [a, d]);
    }
    return result;
  }
}

function cornerOf(before: Point, at: Point, after: Point): Corner {
  const [leaving, arriving] = [distance(at, after), distance(before, at)];
  const dot = (after.x - at.x) * (before.x - at.x) + (after.y - at.y) * (before.y - at.y);
  const angle = Math.atan2(turn(before, at, after), dot);
  const heading = vectorKey((after.x - at.x) / leaving, (after.y - at.y) / leaving, ANGLE_TOLERANCE);
  return { at, heading, angle: angle > 0 ? angle : angle + 2 * Math.PI, leaving, arriving };
}
