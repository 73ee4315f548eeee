// The sequences that the swarm starts from. The paper uses ten rules and names three: area, length and width.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { pathLength } from '../../../src-core/geometry/path';
import type { Item } from '../../model/item';

interface Measures {
  area: number;
  length: number;
  width: number;
  perimeter: number;
}

/** Each sorts the largest value first. */
const RULES: ((part: Measures) => number)[] = [
  ({ area }) => area,
  ({ length }) => length,
  ({ width }) => width,
  ({ length, width }) => length * width,
  ({ length, width }) => length + width,
  ({ length, width }) => Math.max(length, width),
  ({ perimeter }) => perimeter,
  ({ area, length, width }) => length * width - area,
  ({ area, length, width }) => (length * width) / area,
  ({ length, width }) => Math.max(length, width) / Math.min(length, width),
];

/** For each rule, the indices of `pieces` in its order. With `byPriority`, that comes first. */
export function orderedSequences(pieces: readonly Item[], byPriority: boolean): number[][] {
  const measures = new Map([...new Set(pieces)].map((item) => [item, measure(item)]));
  const priorities = pieces.map(({ part }) => (byPriority ? part.priority : 0));
  return RULES.map((rule) => {
    const keys = pieces.map((item) => rule(measures.get(item) ?? measure(item)));
    return pieces.map((_, index) => index).sort((a, b) => priorities[b] - priorities[a] || keys[b] - keys[a] || b - a);
  });
}

function measure({ grossArea, collider }: Item): Measures {
  const { box } = collider.choices[0];
  return {
    area: grossArea,
    length: boxWidth(box),
    width: boxHeight(box),
    perimeter: pathLength(collider.shape.outline),
  };
}
