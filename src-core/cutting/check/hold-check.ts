// Undoes a block's cuts from the last to the first. Each, once undone, must lie on parts that the sheet holds.
import { groupBy } from '../../collections';
import { besideEdge, distanceAlong, distanceOut, type StraightEdge } from '../blocks/facing-edges';
import { canHold } from '../blocks/line-order';
import type { CutPath } from '../cut-plan';

/** Parts are counted within the block. */
export interface BlockCut extends CutPath {
  /** The part whose own hole it is. */
  holeOf?: number;
}

/** A stretch of a part's straight edge that a cut runs along. */
export interface Cover {
  /** Its owner is the index of the cut. */
  by: StraightEdge;
  edge: StraightEdge;
  start: number;
  end: number;
}

/** `alongOutline` are the parts that the block's outline runs along. */
export function cutsLoosePart(alongOutline: number[], cuts: BlockCut[], covers: Cover[], kerf: number): boolean {
  if (cuts.at(-1)?.operation !== 'outline') return true;
  const held = new Set(alongOutline);
  const coversOf = groupBy(covers, ({ by }) => by.owner);
  for (let i = cuts.length - 2; i >= 0; i--) {
    const { operation, holeOf } = cuts[i];
    const own = coversOf.get(i) ?? [];
    if (operation === 'hole') {
      const beside = holeOf === undefined ? own.map(({ edge }) => edge.owner) : [holeOf];
      if (beside.length > 0 && !beside.some((part) => held.has(part))) return true;
      continue;
    }
    const joints = jointsAcross(own).filter(({ length }) => canHold(length, kerf));

    if (joints.some(({ parts }) => !parts.some((part) => held.has(part)))) return true;
    for (const { parts } of joints) for (const part of parts) held.add(part);
  }
  return false;
}

/** The pairs of parts that lie across one line from each other, and for how far. */
function jointsAcross(covers: Cover[]): { parts: number[]; length: number }[] {
  const sides = covers.map(({ by, edge, start, end }) => {
    const [a, b] = [start, end].map((at) => distanceAlong(by, besideEdge(edge, at, 0)));
    return {
      part: edge.owner,
      low: Math.min(a, b),
      high: Math.max(a, b),
      right: distanceOut(by, besideEdge(edge, start, 0)) > 0,
    };
  });
  const [lefts, rights] = [false, true].map((side) => sides.filter(({ right }) => right === side));
  return lefts.flatMap((left) =>
    rights.flatMap((right) => {
      const length = Math.min(left.high, right.high) - Math.max(left.low, right.low);
      return length > 0 ? { parts: [left.part, right.part], length } : [];
    }),
  );
}
