// Makes room for newcomers on a sheet. Most tries are hopeless, so each gets a little effort and near misses more.
import { boxesMeet, clipBox, mergeBoxes } from '../../../src-core/geometry/box';
import { distance, type Point } from '../../../src-core/geometry/point';
import type { Bin } from '../../model/bin';
import { type Placed, placedBox } from '../../model/collider';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { type Effort, separate, type Separation, type SeparationTask } from '../../search/separator';
import { TUNING } from './tuning';

export interface InsertionTask {
  bin: Bin;
  kept: Placed[];
  newcomers: Placed[];
  /** Where the newcomers start. */
  focus: Point;
  /** On a crowded sheet only about this many parts around the focus may move. */
  neighbourhood: number;
  /** Whether the change is still wanted if these parts find no room. */
  mayEject(ejected: Placed[]): boolean;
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

  /** Null when it fails, or would eject more than it may. */
  insert(request: InsertionTask, effort: Effort, budget: Budget): Insertion | null {
    const { engine } = this.problem;
    const { retries, morePatience } = TUNING.insertion;
    const { task, far } = this.taskOf(request);
    const again = (placed: Placed[], patience: number): Separation =>
      separate(engine, { ...task, placed, newcomers: 0 }, { ...effort, patience }, budget);
    let result = separate(engine, task, effort, budget);
    if (result.overlap === Infinity) return null;
    for (let retry = 0; retry < retries && result.overlap > 0 && this.isNear(result.overlap, retry); retry++)
      if (!budget.expired()) result = again(result.placed, effort.patience * morePatience ** (retry + 1));
    if (result.overlap === Infinity) return null;
    const ejected = this.toEject(result, task.fixed);
    if (ejected.length > 0 && !request.mayEject(ejected)) return null;
    return { placed: [...far, ...result.placed.filter((one) => !ejected.includes(one))], ejected };
  }

  private isNear(overlap: number, retry: number): boolean {
    const near = overlap < (this.nearLimits[retry] ??= overlap);
    this.nearLimits[retry] *= 1 + TUNING.insertion.learningRate * (TUNING.insertion.nearShare - Number(near));
    return near;
  }

  private taskOf(request: InsertionTask): { task: SeparationTask; far: Placed[] } {
    const { bin, kept, newcomers, focus, neighbourhood } = request;
    let [near, far, room] = [kept, [] as Placed[], bin.room];
    if (kept.length > TUNING.insertion.wholeSheet * neighbourhood) {
      const covered = mergeBoxes(newcomers.map(placedBox));
      const away = kept.map((one) => distance(one, focus));
      const furthest = Float64Array.from(away).sort()[neighbourhood];
      [near, far] = [[], []];
      kept.forEach((one, i) => (away[i] < furthest || boxesMeet(placedBox(one), covered) ? near : far).push(one));
      room = clipBox(mergeBoxes([covered, ...near.map(placedBox)]), bin.room);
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
    for (const one of loose.sort((a, b) => problem.itemOf(b).grossArea - problem.itemOf(a).grossArea)) {
      const { orientation, x, y } = one;
      const overlaps = staying.some(
        (other) => problem.engine.collisions.depth(orientation, x, y, other) > problem.engine.touch,
      );
      (overlaps ? ejected : staying).push(one);
    }
    return ejected;
  }
}
