// The eight fitting functions. Each is a part's worth over the room that it takes from the parts still to come.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { flattenPath } from '../../../src-core/geometry/path';
import { convexHull, ringArea } from '../../../src-core/geometry/ring';
import type { Orientation } from '../../model/collider';
import type { Item } from '../../model/item';
import type { FreeArea } from './free-area';

/** `areas` come largest first. Once the loss is known to reach `enough`, any value from there up will do. */
type Loss = (areas: readonly FreeArea[], part: Orientation, x: number, y: number, enough: number) => number;

export interface Fitting {
  worth(item: Item): number;
  loss: Loss;
}

const lossOfSum: Loss = (areas, part, x, y, enough) => {
  let loss = 0;
  for (let i = 0; i < areas.length && loss < enough; i++) loss += areas[i].lossTo(part, x, y);
  return loss;
};

const lossOfMaximum: Loss = (areas, part, x, y) => {
  let largest = 0;
  for (let i = 0; i < areas.length && areas[i].area > largest; i++)
    largest = Math.max(largest, areas[i].area - areas[i].lossTo(part, x, y));
  return (areas[0]?.area ?? 0) - largest;
};

function hullArea({ collider: { shape, choices } }: Item): number {
  const { box } = choices[0];
  return ringArea(convexHull(flattenPath(shape.outline, 1e-3 * (boxWidth(box) + boxHeight(box)))));
}

export const FITTINGS: Record<string, Fitting> = {
  opt1: { worth: ({ area }) => area, loss: lossOfSum },
  opt2: { worth: ({ area }) => area ** 2, loss: lossOfSum },
  'opt1.5': { worth: hullArea, loss: lossOfSum },
  'opt2.5': { worth: (item) => hullArea(item) ** 2, loss: lossOfSum },
  opt3: { worth: ({ area }) => area, loss: lossOfMaximum },
  opt4: { worth: ({ area }) => area ** 2, loss: lossOfMaximum },
  'opt3.5': { worth: hullArea, loss: lossOfMaximum },
  'opt4.5': { worth: (item) => hullArea(item) ** 2, loss: lossOfMaximum },
};
