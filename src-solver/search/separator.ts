// Pushes overlapping parts apart, in the kernel.
import type { Box } from '../../src-core/geometry/box';
import type { Catalogue } from '../model/catalogue';
import { fitsRoom, type Placed } from '../model/figure';
import { T } from '../kernel/kernel';
import type { Budget } from './budget';

export interface Crowd {
  room: Box;
  /** Those that are not locked are first pulled inside the room. */
  placed: readonly Placed[];
  /** They never move, and are not in the result. */
  fixed: readonly Placed[];
  /** How many at the end of `placed` have yet to find a place. */
  newcomers?: number;
}

export interface Effort {
  /** Rounds without progress before it goes back to its best state. */
  patience: number;
  /** Such returns in a row before it gives up. */
  strikes?: number;
  /** Parts only shift where they lie, and do not jump elsewhere. */
  local?: boolean;
  /** The chance that a move of a free part tries a small turn. */
  turning?: number;
}

export interface Separation {
  /** The least overlapping state met, in the order given. */
  placed: Placed[];
  /** Zero when nothing overlaps. */
  overlap: number;
}

export function separate(catalogue: Catalogue, crowd: Crowd, effort: Effort, budget: Budget): Separation {
  const { kernel, orientations, touch } = catalogue;
  const { room, placed, fixed } = crowd;
  const hopeless = { placed: [...placed], overlap: Infinity };
  if (placed.length + fixed.length > kernel.MAX_BODIES.value) return hopeless;
  kernel.beginRoom(room.minX, room.minY, room.maxX, room.maxY);
  for (const { orientation, x, y } of fixed) kernel.addBody(orientation.id, x, y, true);
  for (const { orientation, x, y, locked = false } of placed) {
    const fitting =
      locked || fitsRoom(orientation, room, touch)
        ? orientation
        : orientation.figure.choices.find((other) => fitsRoom(other, room, touch));
    if (!fitting) return hopeless;
    kernel.addBody(fitting.id, x, y, locked);
  }
  catalogue.mustStop = () => budget.expired();
  catalogue.charge(50 + 5 * placed.length);
  kernel.setMoves(effort.local ? 0 : T('near', 8), effort.local ? 0 : T('far', 30), effort.turning ?? 0);
  const overlap = kernel.separate(effort.patience, effort.strikes ?? 1, crowd.newcomers ?? 0);
  const moved = placed.map((one, rank) => {
    const index = fixed.length + rank;
    return one.locked
      ? one
      : { orientation: orientations[kernel.bodyOrientation(index)], x: kernel.bodyX(index), y: kernel.bodyY(index) };
  });
  return { placed: moved, overlap };
}
