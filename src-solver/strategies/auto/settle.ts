// Makes room for newcomers on a sheet. Most tries are hopeless, so each gets a little effort and near misses more.
import { type Box, boxesMeet, mergeBoxes } from '../../../src-core/geometry/box';
import { distance, type Point } from '../../../src-core/geometry/point';
import type { Bin } from '../../model/bin';
import { type Placed, placedBox } from '../../model/figure';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { type Crowd, separate, type Separation } from '../../search/separator';

export interface Arrival {
  bin: Bin;
  kept: Placed[];
  newcomers: Placed[];
  /** Where the newcomers start. */
  focus: Point;
}

export interface Settled {
  placed: Placed[];
  /** The parts for which no room was found. */
  shed: Placed[];
}

const [TURN_CHANCE, MOST_KINDS_TURNING] = [0.2, 30];
/** On a crowded sheet only this many parts around the change may move. */
const NEIGHBOURHOOD = 100;
/** The nearest share of the misses is tried again with this many times the patience. */
const [NEAR_SHARE, MORE_PATIENCE, RETRIES] = [0.28, 3, 2];
/** How fast the limits for a near miss follow the misses met. */
const LEARNING_RATE = 0.1;

export class Settler {
  /** For each retry, a running estimate of the overlap that NEAR_SHARE of the misses are below. */
  private readonly nearLimits: number[] = [];

  constructor(private readonly problem: Problem) {}

  /** Null when the separator cannot take the sheet at all. */
  settle(arrival: Arrival, patience: number, budget: Budget): Settled | null {
    const { catalogue, items } = this.problem;
    const { crowd, far } = this.crowdOf(arrival);
    const effort = { patience, turning: items.length <= MOST_KINDS_TURNING ? TURN_CHANCE : 0 };
    let result = separate(catalogue, crowd, effort, budget);
    if (result.overlap === Infinity) return null;
    for (let retry = 0; retry < RETRIES && result.overlap > 0 && this.isNear(result.overlap, retry); retry++) {
      if (budget.expired()) break;
      effort.patience *= MORE_PATIENCE;
      result = separate(catalogue, { ...crowd, placed: result.placed, newcomers: 0 }, effort, budget);
    }
    if (result.overlap === Infinity) return null;
    const shed = this.toShed(result, crowd.fixed);
    return { placed: [...far, ...result.placed.filter((one) => !shed.includes(one))], shed };
  }

  private isNear(overlap: number, retry: number): boolean {
    const near = overlap < (this.nearLimits[retry] ??= overlap);
    this.nearLimits[retry] *= 1 + LEARNING_RATE * (NEAR_SHARE - Number(near));
    return near;
  }

  private crowdOf({ bin, kept, newcomers, focus }: Arrival): { crowd: Crowd; far: Placed[] } {
    let [near, far, room] = [kept, [] as Placed[], bin.room];
    if (kept.length > 1.5 * NEIGHBOURHOOD) {
      const byDistance = kept
        .map((one) => ({ one, away: distance(one, focus) }))
        .sort((a, b) => a.away - b.away)
        .map(({ one }) => one);
      [near, far] = [byDistance.slice(0, NEIGHBOURHOOD), byDistance.slice(NEIGHBOURHOOD)];
      room = within(bin.room, mergeBoxes([...near, ...newcomers].map(placedBox)));
      this.problem.catalogue.charge(5 * kept.length);
    }
    const fixed = [...bin.obstacles, ...far].filter((one) => boxesMeet(placedBox(one), room));
    return { crowd: { rooms: [room], placed: [...near, ...newcomers], fixed, newcomers: newcomers.length }, far };
  }

  /** Of any two parts that still overlap, the smaller goes. */
  private toShed({ clashing }: Separation, fixed: readonly Placed[]): Placed[] {
    const { problem } = this;
    const staying = [...fixed, ...clashing.filter(({ locked }) => locked)];
    const loose = clashing.filter(({ locked }) => !locked);
    const shed: Placed[] = [];
    for (const one of loose.sort((a, b) => problem.itemOf(b).area - problem.itemOf(a).area)) {
      const { orientation, x, y } = one;
      const overlaps = staying.some(
        (other) => problem.catalogue.depth(orientation, x, y, other) > problem.catalogue.touch,
      );
      (overlaps ? shed : staying).push(one);
    }
    return shed;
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
