// Tidies a finished plan: parts that are nearly square to the sheet are set square, and all settle towards one corner.
// No part passes the furthest that any reached, so it costs no material.
import { inBatches } from '../../../src-core/collections';
import { boxesMeet, clipBox, growBox, mergeBoxes } from '../../../src-core/geometry/box';
import { normaliseDegrees } from '../../../src-core/geometry/pose';
import { fitsRoom, type Orientation, type Placed, placedBox } from '../../model/collider';
import type { Sheet } from '../../model/plan';
import { lastSheetIndex } from '../../model/plan-measures';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { separate, type SeparationTask, settle } from '../../search/separator';
import type { Search } from '../strategy';
import { TUNING } from './tuning';

export function tidy(search: Search, sheets: 'last' | 'others', budget: Budget): void {
  const { problem } = search;
  const plan = search.best() ?? [];
  const last = lastSheetIndex(problem, plan);
  const chosen = (index: number): boolean => (index === last) === (sheets === 'last');
  const tidied = plan.map((sheet, index) => (chosen(index) ? tidySheet(problem, sheet, budget) : sheet));
  search.offer(tidied, sheets === 'last' ? 2 : 1);
}

export function tidyAll(search: Search, budget: Budget): void {
  tidy(search, 'others', budget.share(1 / 2));
  tidy(search, 'last', budget);
}

/** A crowded sheet is worked on in batches, from the left. */
function tidySheet(problem: Problem, sheet: Sheet, budget: Budget): Sheet {
  if (budget.expired()) return sheet;
  const { bin } = sheet;
  const { engine } = problem;
  const boxes = sheet.placed.map(placedBox);
  const reached = clipBox(bin.room, { ...mergeBoxes(boxes), minX: -Infinity, minY: -Infinity });
  const inOrder = sheet.placed
    .map((one, index) => ({ one, left: boxes[index].minX + boxes[index].minY / TUNING.tidy.columnsFirst }))
    .sort((a, b) => a.left - b.left)
    .map(({ one }) => one);
  const batches = inBatches(inOrder, TUNING.tidy.batch);
  batches.forEach((placed, index) => {
    if (budget.expired()) return;
    const around = growBox(mergeBoxes(placed.map(placedBox)), bin.room.maxY - bin.room.minY);
    const room = clipBox(reached, around);
    const others = [...bin.obstacles, ...batches.toSpliced(index, 1).flat()];
    const task = { rooms: [room], placed, fixed: others.filter((one) => boxesMeet(placedBox(one), room)) };
    batches[index] = settle(
      engine,
      { ...task, placed: setSquare(problem, task, budget.share(TUNING.tidy.squaringShare)) },
      budget,
    );
  });
  return { ...sheet, placed: batches.flat() };
}

/** One part at a time, and its neighbours may shift to let it. */
function setSquare(problem: Problem, task: SeparationTask, budget: Budget): readonly Placed[] {
  const { engine } = problem;
  let { placed } = task;
  for (let index = 0; index < placed.length; index++) {
    const one = placed[index];
    const orientation = !one.locked && squareTo(problem, one);
    if (!orientation || !fitsRoom(orientation, task.rooms[0], engine.touch)) continue;
    if (budget.expired()) break;
    const turned = placed.with(index, { orientation, x: one.x, y: one.y });
    const result = separate(engine, { ...task, placed: turned }, TUNING.tidy.effort, budget);
    if (result.overlap === 0) placed = result.placed;
  }
  return placed;
}

function squareTo(problem: Problem, one: Placed): Orientation | undefined {
  const { collider, degrees, mirrored } = one.orientation;
  if (!collider.free || collider.choices.includes(one.orientation)) return undefined;
  const limit = problem.itemOf(one).boxFullness > TUNING.tidy.boxy ? TUNING.tidy.boxyDegrees : TUNING.tidy.otherDegrees;
  const apart = (other: number): number => Math.abs(normaliseDegrees(degrees - other + 180) - 180);
  return collider.choices.find((choice) => choice.mirrored === mirrored && apart(choice.degrees) < limit);
}
