import { highest } from '../collections';
import { partMetrics } from '../job/metrics';
import type { Part } from '../job/part';

/** The parts, of one order or several, that share one shape of a drawing. */
export type SameShape = Part[];

interface MeasuredShape {
  parts: SameShape;
  logArea: number;
  logLength: number;
  /** Its place in the drawing, which settles ties. */
  index: number;
}

/** Too little to outweigh any real difference of shape. */
const INDEX_WEIGHT = 1e-9;

function measure(parts: SameShape, index: number): MeasuredShape {
  const { partArea, cutLength } = partMetrics(parts[0].geometry);
  return { parts, logArea: Math.log(partArea), logLength: Math.log(cutLength), index };
}

function mostAlike({ logArea, logLength, index }: MeasuredShape, others: MeasuredShape[]): MeasuredShape {
  const unlikeness = (other: MeasuredShape): number =>
    Math.abs(other.logArea - logArea) +
    Math.abs(other.logLength - logLength) +
    INDEX_WEIGHT * Math.abs(other.index - index);
  return highest(others, (other) => -unlikeness(other));
}

/** Pairs the shapes that are most like each other, again and again, until one side has none left. */
export function pairShapes(olds: SameShape[], revised: SameShape[]): Map<SameShape, SameShape> {
  const pairs = new Map<SameShape, SameShape>();
  let [left, right] = [olds.map(measure), revised.map(measure)];
  while (left.length > 0 && right.length > 0) {
    const taken = new Set<MeasuredShape>();
    for (const old of left) {
      const match = mostAlike(old, right);
      if (mostAlike(match, left) !== old) continue;
      pairs.set(old.parts, match.parts);
      taken.add(old).add(match);
    }
    [left, right] = [left, right].map((side) => side.filter((shape) => !taken.has(shape)));
  }
  return pairs;
}
