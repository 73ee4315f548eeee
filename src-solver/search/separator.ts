// Pushes overlapping parts apart, in the kernel.
import { type Box, mergeBoxes } from '../../src-core/geometry/box';
import type { Engine } from '../engine/engine';
import { fitsRoom, innerFit, type Orientation, type Placed } from '../model/collider';
import type { Budget } from './budget';

export interface SeparationTask {
  /** One for each sheet, from left to right and clear of each other. Parts may jump between them. */
  rooms: readonly Box[];
  /** Those that are not locked are first pulled inside a room. */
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
  /** Those of `placed` that overlap something. */
  overlapping: Placed[];
}

export function separate(engine: Engine, task: SeparationTask, effort: Effort, budget: Budget): Separation {
  const { kernel } = engine;
  if (!loadBodies(engine, task, budget)) return { placed: [...task.placed], overlap: Infinity, overlapping: [] };
  kernel.setMoves(!effort.local, effort.turning ?? 0);
  const overlap = kernel.separate(effort.patience, effort.strikes ?? 1, task.newcomers ?? 0);
  const placed = readBodies(engine, task);
  const overlapping = overlap > 0 ? placed.filter((_, rank) => kernel.bodyConflicts(task.fixed.length + rank) > 0) : [];
  return { placed, overlap, overlapping };
}

/** Lets parts that do not overlap fall towards the lower left corner, in the order given. */
export function settle(engine: Engine, task: SeparationTask, budget: Budget): Placed[] {
  if (!loadBodies(engine, task, budget)) return [...task.placed];
  engine.kernel.settle();
  return readBodies(engine, task);
}

/** False when the kernel cannot take the task, or a part fits no room. */
function loadBodies(engine: Engine, { rooms, placed, fixed }: SeparationTask, budget: Budget): boolean {
  const { kernel, touch } = engine;
  if (placed.length + fixed.length > kernel.MAX_BODIES.value || rooms.length > kernel.MAX_ROOMS.value) return false;
  const all = mergeBoxes(rooms);
  kernel.clearBodies(all.minX, all.minY, all.maxX, all.maxY);
  kernel.clearRooms();
  for (const { minX, minY, maxX, maxY } of rooms) kernel.addRoom(minX, minY, maxX, maxY);
  for (const { orientation, x, y } of fixed) kernel.addBody(orientation.id, x, y, true);
  for (const one of placed) {
    const inside = one.locked ? one : pulledInside(one, rooms, touch);
    if (!inside) return false;
    kernel.addBody(inside.orientation.id, inside.x, inside.y, one.locked ?? false);
  }
  engine.mustStop = () => budget.expired();
  engine.meter.charge(50 + 5 * placed.length);
  return true;
}

function readBodies({ kernel, orientations }: Engine, { placed, fixed }: SeparationTask): Placed[] {
  return placed.map((one, rank) => {
    if (one.locked) return one;
    const index = fixed.length + rank;
    return {
      orientation: orientations.all[kernel.bodyOrientation(index)],
      x: kernel.bodyX(index),
      y: kernel.bodyY(index),
    };
  });
}

/** Into the room where it lies, turned if it must be, or else into one further left. */
function pulledInside({ orientation: given, x, y }: Placed, rooms: readonly Box[], touch: number): Placed | null {
  const middle = x + (given.box.minX + given.box.maxX) / 2;
  for (
    let index = Math.max(
      0,
      rooms.findLastIndex(({ minX }) => minX <= middle),
    );
    index >= 0;
    index--
  ) {
    const fits = (orientation: Orientation): boolean => fitsRoom(orientation, rooms[index], touch);
    const orientation = fits(given) ? given : given.collider.choices.find(fits);
    if (!orientation) continue;
    const { minX, minY, maxX, maxY } = innerFit(orientation, rooms[index]);
    return { orientation, x: Math.max(minX, Math.min(maxX, x)), y: Math.max(minY, Math.min(maxY, y)) };
  }
  return null;
}
