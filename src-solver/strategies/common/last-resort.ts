// What a method falls back on when its time ends before its first plan does: the parts' boxes in plain columns.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { type Orientation, rightmost } from '../../model/collider';
import type { Plan, Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import { construct } from '../../placement/construct';

/** The share of its time that a method may use, which leaves enough for `completeInColumns`. */
export const METHOD_SHARE = 0.97;

/** Adds whatever a plan has yet to place, in next to no time. */
export function completeInColumns(problem: Problem, plan: Plan): Plan {
  return construct(problem, plan, (sheet, supply) => fillColumns(problem, sheet, supply));
}

function fillColumns(problem: Problem, sheet: Sheet, supply: Readonly<Supply>): Sheet {
  const { engine } = problem;
  const { room, obstacles } = sheet.bin;
  const placed = [...sheet.placed];
  let right = Math.max(room.minX, rightmost(placed));
  let [left, top] = [right, room.minY];
  const add = (orientation: Orientation): boolean => {
    const { box } = orientation;
    for (;;) {
      const fresh = top + boxHeight(box) > room.maxY + engine.touch;
      const [x, y] = [(fresh ? right : left) - box.minX, (fresh ? room.minY : top) - box.minY];
      if (x + box.maxX > room.maxX + engine.touch) return false;
      [left, top, right] = [x + box.minX, y + box.maxY, Math.max(right, x + box.maxX)];
      if (obstacles.some((other) => engine.collisions.depth(orientation, x, y, other) > engine.touch)) continue;
      placed.push({ orientation, x, y });
      return true;
    }
  };
  const waiting = problem.items
    .filter(({ index }) => supply[index] > 0)
    .flatMap((item) =>
      problem
        .choicesOn(item, sheet.bin)
        .sort((a, b) => boxWidth(a.box) - boxWidth(b.box))
        .slice(0, 1)
        .map((orientation) => ({ item, orientation, width: boxWidth(orientation.box) })),
    )
    .sort((a, b) => b.item.part.priority - a.item.part.priority || b.width - a.width);
  for (const { item, orientation } of waiting)
    for (let left = supply[item.index]; left > 0 && add(orientation);) left--;
  return { ...sheet, placed };
}
