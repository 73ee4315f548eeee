// Makes room for newcomers on a sheet. Most tries are hopeless, so each gets a little effort and near misses more.
import { type Box, boxesMeet, mergeBoxes } from '../../../src-core/geometry/box';
import { distance, type Point } from '../../../src-core/geometry/point';
import type { Bin } from '../../model/bin';
import { type Placed, placedBox } from '../../model/collider';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { separate, type Separation, type SeparationTask } from '../../search/separator';
import { TUNING } from './tuning';

export interface InsertionTask {
  bin: Bin;
  kept: Placed[];
  newcomers: Placed[];
  /** Where the newcomers start. */
  focus: Point;
}

export interface Insertion {
  placed: Placed[];
  /** The parts for which no room was found. */
  ejected: Placed[];
}

export class Inserter {
  /** For each retry, a running estimate of the overlap that `nearShare` of the misses are below. */
  private readonly nearLimits: number[] = [];

  constructor(private readonly problem: Problem) {}

  /** Null when the separator cannot take the sheet at all. */
  insert(request: InsertionTask, patience: number, budget: Budget): Insertion | null {
    const { engine, items } = this.problem;
    const { task, far } = this.taskOf(request);
    const effort = {
      patience,
      turning: items.length <= TUNING.insertion.mostKindsTurning ? TUNING.insertion.turnChance : 0,
    };
    let result = separate(engine, task, effort, budget);
    if (result.overlap === Infinity) return null;
    for (
      let retry = 0;
      retry < TUNING.insertion.retries && result.overlap > 0 && this.isNear(result.overlap, retry);
      retry++
    ) {
      if (budget.expired()) break;
      effort.patience *= TUNING.insertion.morePatience;
      result = separate(engine, { ...task, placed: result.placed, newcomers: 0 }, effort, budget);
    }
    if (result.overlap === Infinity) return null;
    const ejected = this.toEject(result, task.fixed);
    return { placed: [...far, ...result.placed.filter((one) => !ejected.includes(one))], ejected };
  }

  private isNear(overlap: number, retry: number): boolean {
    const near = overlap < (this.nearLimits[retry] ??= overlap);
    this.nearLimits[retry] *= 1 + TUNING.insertion.learningRate * (TUNING.insertion.nearShare - Number(near));
    return near;
  }

  private taskOf({ bin, kept, newcomers, focus }: InsertionTask): { task: SeparationTask; far: Placed[] } {
    let [near, far, room] = [kept, [] as Placed[], bin.room];
    if (kept.length > 1.5 * TUNING.insertion.neighbourhood) {
      const byDistance = kept
        .map((one) => ({ one, away: distance(one, focus) }))
        .sort((a, b) => a.away - b.away)
        .map(({ one }) => one);
      [near, far] = [
        byDistance.slice(0, TUNING.insertion.neighbourhood),
        byDistance.slice(TUNING.insertion.neighbourhood),
      ];
      room = within(bin.room, mergeBoxes([...near, ...newcomers].map(placedBox)));
      this.problem.engine.meter.charge(5 * kept.length);
    }
    const fixed = [...bin.obstacles, ...far].filter((one) => boxesMeet(placedBox(one), room));
    return { task: { rooms: [room], placed: [...near, ...newcomers], fixed, newcomers: newcomers.length }, far };
  }

  /** Of any two parts that still overlap, the smaller goes. */
  private toEject({ overlapping }: Separation, fixed: readonly Placed[]): Placed[] {
    const { problem } = this;
    const staying = [...fixed, ...overlapping.filter(({ locked }) => locked)];
    const loose = overlapping.filter(({ locked }) => !locked);
    const ejected: Placed[] = [];
    for (const one of loose.sort((a, b) => problem.itemOf(b).area - problem.itemOf(a).area)) {
      const { orientation, x, y } = one;
      const overlaps = staying.some(
        (other) => problem.engine.collisions.depth(orientation, x, y, other) > problem.engine.touch,
      );
      (overlaps ? ejected : staying).push(one);
    }
    return ejected;
  }
}

function within(room: Box, box: Box): Box {
  return {
    minX: Math.max(room.minX, box.minX),
    minY: Math.max(room.minY, box.minY),
    maxX: Math.min(room.maxX, box.maxX),
    maxY: Math.min(room.maxY, box.maxY),
  };
}
