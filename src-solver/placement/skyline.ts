// Packs the parts' boxes against a skyline that advances along x. It is exact for rectangles, and instant for anything.
import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { Orientation, Placed } from '../model/collider';
import type { Item } from '../model/item';
import type { Sheet } from '../model/plan';
import type { Problem, Supply } from '../model/problem';

/** The sheet is taken up to `x`, from `y` to the next step's `y`. */
interface SkylineStep {
  x: number;
  y: number;
}

/** Once something fits, this many more kinds of part are looked at for a snugger fit. */
const LOOK_AHEAD = 60;

/** Fills an empty rectangular sheet. Among equally snug parts, the earlier in `order` wins. */
export function skylineFill(problem: Problem, sheet: Sheet, order: readonly Item[], supply: Readonly<Supply>): Sheet {
  const { room } = sheet.bin;
  const { touch } = problem.engine;
  const left = [...supply];
  const waiting = order.filter(({ index }) => left[index] > 0);
  const narrowest = Float64Array.from(waiting, narrowestSide);
  let kindsLeft = waiting.length;
  let least = Infinity;
  const narrowestSoFar = narrowest.map((side) => (least = Math.min(least, side)));
  const placed: Placed[] = [];
  // The first and last steps are the sheet's long edges.
  const steps: SkylineStep[] = [
    { x: Infinity, y: -Infinity },
    { x: room.minX, y: room.minY },
    { x: Infinity, y: room.maxY },
  ];

  while (kindsLeft > 0) {
    const at = steps.reduce((least, { x }, i) => (x < steps[least].x ? i : least), 0);
    if (at === 0) break;
    const [below, { x, y }, above] = steps.slice(at - 1, at + 2);
    const snugness = ({ box }: Orientation): number => {
      const spare = above.y - y - boxHeight(box);
      const end = x + boxWidth(box);
      if (spare < -touch / 2 || end > room.maxX + touch) return -1;
      const level = (other: number): number => Number(Math.abs(end - Math.min(other, room.maxX)) < touch);
      return spare < touch ? 2 + level(below.x) + level(above.x) : level(Math.max(below.x, above.x));
    };
    let [best, bestItem, bestFit, looked] = [null as Orientation | null, waiting[0], -1, 0];
    const gap = Math.min(above.y - y, room.maxX - x) + touch;
    for (let rank = firstAtMost(narrowestSoFar, gap); rank < waiting.length; rank++) {
      const item = waiting[rank];
      if (left[item.index] === 0 || (!best && narrowest[rank] > gap)) continue;
      if (best && (++looked > LOOK_AHEAD || item.part.priority < bestItem.part.priority)) break;
      for (const orientation of item.collider.choices) {
        const fit = snugness(orientation);
        if (fit > bestFit) [best, bestItem, bestFit] = [orientation, item, fit];
      }
    }
    problem.engine.meter.charge(5 + Math.min(kindsLeft, LOOK_AHEAD));

    if (best) {
      // A part goes against the longer of its two neighbours.
      const [height, end] = [boxHeight(best.box), x + boxWidth(best.box)];
      const low = below.x >= above.x || above.y - y - height < touch;
      placed.push({ orientation: best, x: x - best.box.minX, y: (low ? y : above.y - height) - best.box.minY });
      const split = low
        ? [
            { x: end, y },
            { x, y: y + height },
          ]
        : [
            { x, y },
            { x: end, y: above.y - height },
          ];
      steps.splice(at, 1, ...split.slice(0, above.y - y - height < touch ? 1 : 2));
      if (--left[bestItem.index] === 0) kindsLeft--;
    } else steps[at] = { x: Math.min(below.x, above.x), y };
    for (let i = steps.length - 2; i > 1; i--)
      if (Math.abs(steps[i].x - steps[i - 1].x) < touch / 4)
        steps.splice(i - 1, 2, { x: Math.max(steps[i].x, steps[i - 1].x), y: steps[i - 1].y });
  }
  return { ...sheet, placed };
}

function narrowestSide({ collider }: Item): number {
  let least = Infinity;
  for (const { box } of collider.choices) least = Math.min(least, boxWidth(box), boxHeight(box));
  return least;
}

/** The values never rise. Gives their count where all are above the limit. */
function firstAtMost(values: Float64Array, limit: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
