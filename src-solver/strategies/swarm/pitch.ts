// The side of a pixel, which is also the step of the scan. The paper does not give it.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Bin } from '../../model/bin';
import type { Problem } from '../../model/problem';

const MOST_ROWS = 1500;
const MOST_CELLS = 8e6;

/** About `fineness` steps across a typical part. Parts drawn on a grid get a step that divides it, so that they can touch. */
export function pitchFor(problem: Problem, bin: Bin, fineness: number): number {
  const boxes = problem.items.map(({ collider }) => collider.choices[0].box);
  const sizes = boxes.map((box) => Math.sqrt(boxWidth(box) * boxHeight(box))).sort((a, b) => a - b);
  const boxArea = problem.items.reduce(
    (sum, { index, demand }) => sum + demand * boxWidth(boxes[index]) * boxHeight(boxes[index]),
    0,
  );
  const area = bin.roll ? boxArea : boxWidth(bin.room) * boxHeight(bin.room);
  const wanted = Math.max(
    sizes[sizes.length >> 1] / fineness,
    boxHeight(bin.room) / MOST_ROWS,
    Math.sqrt(area / MOST_CELLS),
  );
  const sides = boxes.flatMap((box) => [boxWidth(box), boxHeight(box)]);
  const grid = sides.reduce((divisor, side) => commonDivisor(divisor, side, wanted / 2));
  return grid > 0 ? grid / Math.ceil(grid / wanted) : wanted;
}

/** Zero when there is none as large as `least`. */
function commonDivisor(a: number, b: number, least: number): number {
  while (a >= least) {
    const rest = Math.abs(b - a * Math.round(b / a));
    if (rest < 1e-9 * a) return a;
    [a, b] = [rest, a];
  }
  return 0;
}
