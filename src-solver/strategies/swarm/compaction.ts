// The refinement stage: each part in turn creeps left, up, down, up-left and down-left for as long as it is free.
import { boxesMeet, growBox } from '../../../src-core/geometry/box';
import type { Engine } from '../../engine/engine';
import { innerFit, type Placed, placedBox } from '../../model/collider';
import type { Sheet } from '../../model/plan';
import type { Budget } from '../../search/budget';

/** The paper speaks of eight, and lists these. */
const DIRECTIONS = [
  [-1, 0],
  [0, 1],
  [0, -1],
  [-1, 1],
  [-1, -1],
];
/** A part moves no further than this many longest steps in one pass, so that only its neighbours need testing. */
const REACH = 4;

export interface Steps {
  /** A step is halved each time that it fails, from the longest to the shortest. */
  longest: number;
  shortest: number;
  passes: number;
}

export function compact(engine: Engine, sheet: Sheet, steps: Steps, budget: Budget): Sheet {
  const placed = sheet.placed.toSorted((a, b) => a.x + a.orientation.box.minX - (b.x + b.orientation.box.minX));
  const all = [...placed, ...sheet.bin.obstacles];
  const boxes = all.map(placedBox);
  for (let pass = 0, gained = true; gained && pass < steps.passes && !budget.expired(); pass++) {
    gained = false;
    for (let i = 0; i < placed.length && (i % 64 < 63 || !budget.expired()); i++) {
      if (all[i].locked) continue;
      const around = growBox(boxes[i], REACH * steps.longest);
      const neighbours = all.filter((_, other) => other !== i && boxesMeet(around, boxes[other]));
      const moved = creep(engine, all[i], sheet, neighbours, steps);
      gained ||= moved.x < all[i].x;
      [all[i], boxes[i]] = [moved, placedBox(moved)];
      engine.meter.charge(40 + all.length / 4);
    }
  }
  return { ...sheet, placed: all.slice(0, placed.length) };
}

function creep(engine: Engine, part: Placed, { bin }: Sheet, neighbours: Placed[], steps: Steps): Placed {
  const { orientation } = part;
  const fit = innerFit(orientation, bin.room);
  const reach = REACH * steps.longest;
  const left = Math.max(fit.minX - engine.touch, part.x - reach);
  const [bottom, top] = [
    Math.max(fit.minY - engine.touch, part.y - reach),
    Math.min(fit.maxY + engine.touch, part.y + reach),
  ];
  const isFree = (x: number, y: number): boolean => {
    if (x < left || y < bottom || y > top) return false;
    for (let i = 0; i < neighbours.length; i++)
      if (engine.collisions.depth(orientation, x, y, neighbours[i]) > engine.touch) {
        // The next step is likely to meet the same one.
        [neighbours[0], neighbours[i]] = [neighbours[i], neighbours[0]];
        return false;
      }
    return true;
  };
  let { x, y } = part;
  const advance = (dx: number, dy: number): void => {
    if (!isFree(x + dx * steps.shortest, y + dy * steps.shortest)) return;
    for (let step = steps.longest; step >= steps.shortest; step /= 2)
      while (isFree(x + dx * step, y + dy * step)) [x, y] = [x + dx * step, y + dy * step];
  };
  for (const [dx, dy] of DIRECTIONS) advance(dx, dy);
  return { orientation, x, y };
}
