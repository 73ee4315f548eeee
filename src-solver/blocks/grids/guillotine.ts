// Fills a rectangle with grids of tiles. Each grid takes a corner, and one straight cut divides what is left.
import type { Random } from '../../../src-core/random';
import type { Rating } from '../rating';
import { extentOf, fitsLimits, fullnessOf, type Tile } from './tiles';

type Pair = [x: number, y: number];

export interface Space {
  corner: Pair;
  size: Pair;
}

export interface Grid extends Space {
  tile: Tile;
  counts: Pair;
}

/** How one space is filled. The search changes these, and a change leaves the choices for other spaces as they are. */
export interface Choice {
  /** Null, or a tile that cannot go there, means the one that fits best. */
  tile: Tile | null;
  /** The axis that the grid's lines run along. A line is filled before the next begins. */
  axis: number;
  /** How many tiles short of full each line is. */
  shorter: number;
  mostLines: number;
  /** The cut runs along the last line, and not past the lines' ends. */
  cutAlong: boolean;
  /** For the space at the lines' ends, and the one beside the last line. */
  next: [Choice, Choice] | null;
}

/** In millimetres. */
const FIT = 1e-6;
/** How strongly the default choice prefers a tile that fills its space's length or width to a large one. */
const FIT_POWER = 6;

export function firstChoice(axis: number): Choice {
  return { tile: null, axis, shorter: 0, mostLines: Infinity, cutAlong: true, next: null };
}

export function changedChoice(choice: Choice, tiles: Tile[], random: Random): Choice {
  const changes: (() => Partial<Choice>)[] = [
    () => ({ tile: random.pick(tiles) }),
    () => ({ ...firstChoice(random.below(2)), tile: random.pick(tiles) }),
    () => ({ axis: 1 - choice.axis, next: null }),
    () => ({ shorter: random.pick([0, 0, 1, 1, 2, 3, random.below(12)]) }),
    () => ({ mostLines: random.pick([1, 2, 3, 1 + random.below(12), Infinity]) }),
    () => ({ cutAlong: !choice.cutAlong }),
  ];
  return { ...choice, ...random.pick(changes)(), ...(random.next() < 0.3 ? random.pick(changes)() : {}) };
}

export class Guillotine {
  /** The choices that the fillings since it was last emptied have used. */
  used: Choice[] = [];

  /** `gap` is between grids. */
  constructor(
    private readonly rating: Rating,
    private readonly tiles: Tile[],
    readonly gap: number,
  ) {}

  /** Takes its parts from `supply`, which counts them by id. */
  fill(room: Space, root: Choice, supply: Map<number, number>): Grid[] {
    const grids: Grid[] = [];
    const waiting: [Space, Choice][] = [[room, root]];
    for (let entry; (entry = waiting.pop());) {
      const [space, choice] = entry;
      const grid = this.gridIn(space, choice, supply);
      if (!grid) continue;
      const { tile, counts } = grid;
      supply.set(tile.part.id, (supply.get(tile.part.id) ?? 0) - tile.members.length * counts[0] * counts[1]);
      grids.push(grid);
      this.used.push(choice);
      const { axis, cutAlong } = choice;
      const [atEnds, beside] = (choice.next ??= [firstChoice(axis), firstChoice(axis)]);
      waiting.push(
        [this.beyond(space, grid, 1 - axis, cutAlong), beside],
        [this.beyond(space, grid, axis, !cutAlong), atEnds],
      );
    }
    return grids;
  }

  /** What is left past the grid along an axis: as wide as the whole space, or only as the grid. */
  private beyond(space: Space, grid: Grid, axis: number, whole: boolean): Space {
    const corner: Pair = [...space.corner];
    const size: Pair = [...(whole ? space : grid).size];
    corner[axis] += grid.size[axis] + this.gap;
    size[axis] = space.size[axis] - grid.size[axis] - this.gap;
    return { corner, size };
  }

  private gridIn(space: Space, choice: Choice, supply: Map<number, number>): Grid | null {
    const tile = choice.tile && available(choice.tile, space, supply) ? choice.tile : this.bestFit(space, supply);
    if (!tile) return null;
    const { axis } = choice;
    const most = available(tile, space, supply);
    const counts: Pair = [1, 1];
    counts[axis] = Math.max(1, Math.min(most, fitting(tile, space, axis) - choice.shorter));
    counts[1 - axis] = Math.min(fitting(tile, space, 1 - axis), Math.floor(most / counts[axis]), choice.mostLines);
    while (!tile.standIn && counts[0] * counts[1] > 1 && !fitsLimits(this.rating, tile, ...counts)) {
      const longer = extentOf(tile.repeats[0], counts[0]) > extentOf(tile.repeats[1], counts[1]) ? 0 : 1;
      counts[counts[longer] > 1 ? longer : 1 - longer]--;
    }
    const size: Pair = [extentOf(tile.repeats[0], counts[0]), extentOf(tile.repeats[1], counts[1])];
    return { tile, counts, corner: space.corner, size };
  }

  private bestFit(space: Space, supply: Map<number, number>): Tile | null {
    let [best, highest]: [Tile | null, number] = [null, 0];
    for (const tile of this.tiles) {
      const most = available(tile, space, supply);
      if (most === 0) continue;
      const filled = (axis: number): number =>
        extentOf(tile.repeats[axis], Math.min(most, fitting(tile, space, axis))) / space.size[axis];
      const worth = tile.area * (fullnessOf(tile) * Math.max(filled(0), filled(1))) ** FIT_POWER;
      if (worth > highest) [best, highest] = [tile, worth];
    }
    return best;
  }
}

/** How many of the tile the supply can make, or 0 where the space cannot hold one. */
function available({ part, members, repeats }: Tile, { size }: Space, supply: Map<number, number>): number {
  if (repeats[0].size > size[0] + FIT || repeats[1].size > size[1] + FIT) return 0;
  return Math.floor((supply.get(part.id) ?? 0) / members.length);
}

function fitting({ repeats }: Tile, { size }: Space, axis: number): number {
  return 1 + Math.floor((size[axis] + FIT - repeats[axis].size) / repeats[axis].pitch);
}

/** An estimate: within the grids it is exact, and between them it goes by their boxes. */
export function sharedInGrids(grids: Grid[], gap: number): number {
  let shared = 0;
  for (const { tile, counts, corner, size } of grids) {
    shared += counts[0] * counts[1] * tile.shared;
    for (let axis = 0, across = 1; axis < 2; axis++, across--) {
      shared += (counts[axis] - 1) * counts[across] * tile.repeats[axis].shared;
      const edge = corner[axis] + size[axis] + gap;
      for (const other of grids) {
        if (Math.abs(other.corner[axis] - edge) > FIT) continue;
        const end = Math.min(corner[across] + size[across], other.corner[across] + other.size[across]);
        const contact = Math.max(0, end - Math.max(corner[across], other.corner[across]));
        shared += contact * Math.min(tile.repeats[axis].flush, other.tile.repeats[axis].flush);
      }
    }
  }
  return shared;
}
