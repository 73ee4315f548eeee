// A remnant as a tape measure gives it. Lengths are millimetres, from its lower left corner.
import { type Box, boxCorners, boxesMeet } from '../geometry/box';
import { difference } from '../geometry/clipper';
import { type Path, polygonPath } from '../geometry/path';
import { type Ring, ringArea } from '../geometry/ring';
import type { Shape } from '../geometry/shape';
import { InputError } from '../input-error';

/** Length runs along x and width along y. */
export interface Size {
  length: number;
  width: number;
}

export interface Patch extends Size {
  fromLeft: number;
  fromBottom: number;
}

export interface RemnantMeasures {
  /** Side by side from left to right, on one straight bottom edge. A rectangle has one step, and an L two. */
  steps: Size[];
  /** Damaged, so no part may lie there. */
  patches: Patch[];
}

/** Clipper rounds to a grid of its own. Every corner here is a sum of typed lengths, which need no more figures. */
const DECIMALS = 3;

/** `corner` is cut out of the upper right. */
export function stepsOfL(whole: Size, corner: Size): Size[] {
  if (corner.length >= whole.length || corner.width >= whole.width)
    throw new InputError('The cut-out must be shorter and narrower than the whole.');
  return [
    { length: whole.length - corner.length, width: whole.width },
    { length: corner.length, width: whole.width - corner.width },
  ];
}

export function stepBoxes(steps: readonly Size[]): Box[] {
  let x = 0;
  return steps.map(({ length, width }) => ({ minX: x, minY: 0, maxX: (x += length), maxY: width }));
}

export function patchBox({ fromLeft, fromBottom, length, width }: Patch): Box {
  return { minX: fromLeft, minY: fromBottom, maxX: fromLeft + length, maxY: fromBottom + width };
}

function exactPath(ring: Ring): Path {
  const exact = (value: number): number => Number(value.toFixed(DECIMALS));
  return polygonPath(ring.map(({ x, y }) => ({ x: exact(x), y: exact(y) })));
}

/** A patch at the edge becomes a notch, and any other a hole. Throws an InputError for patches that make no sense. */
export function measuredRemnant({ steps, patches }: RemnantMeasures): Shape {
  const boxes = stepBoxes(steps);
  const stray = patches.findIndex((patch) => !boxes.some((box) => boxesMeet(box, patchBox(patch))));
  if (stray >= 0) throw new InputError(`Patch ${stray + 1} lies off the remnant. Check its distances from the edges.`);

  const top = boxes.flatMap((box) => boxCorners(box).slice(2).reverse());
  const outline = [{ x: 0, y: 0 }, { x: top[top.length - 1].x, y: 0 }, ...top.reverse()];
  const rings = difference([outline], patches.map(patchBox).map(boxCorners));
  const [pieces, holes] = [rings.filter((ring) => ringArea(ring) > 0), rings.filter((ring) => ringArea(ring) < 0)];
  if (pieces.length === 0) throw new InputError('The damage covers the whole remnant.');
  if (pieces.length > 1) throw new InputError('The damage cuts the remnant in two. Enter each piece by itself.');
  return { outline: exactPath(pieces[0]), holes: holes.map(exactPath) };
}
