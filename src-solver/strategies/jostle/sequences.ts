// How one packing gives the order of the next: the jostle itself, and the two kicks.
import type { Random } from '../../../src-core/random';
import type { Collider, Placed } from '../../model/collider';
import type { Sequence } from './construction';
import { type Direction, farEnd } from './rules';

/** One sheet's pieces, from the end at which packing began. */
export function alongSheet(placed: readonly Placed[], direction: Direction): Collider[] {
  return placed
    .toSorted((a, b) => farEnd(a.orientation, a.x, direction) - farEnd(b.orientation, b.x, direction))
    .map(({ orientation }) => orientation.collider);
}

/** The piece that reaches furthest goes first, for packing from the other end. */
export function jostled(sheets: readonly (readonly Placed[])[], direction: Direction): Collider[] {
  return sheets.flatMap((placed) => alongSheet(placed, direction)).reverse();
}

const INSERT_TRIES = 20;

/** Moves one piece in front of an earlier one. Copies can make that the same order, so it may take several tries. */
export function insertKick(sequence: Sequence, random: Random): Sequence {
  for (let tries = 0; tries < INSERT_TRIES; tries++) {
    const [to, from] = [random.below(sequence.length), random.below(sequence.length)].sort((a, b) => a - b);
    if (sequence.slice(to, from).some((collider) => collider !== sequence[from]))
      return sequence.toSpliced(from, 1).toSpliced(to, 0, sequence[from]);
  }
  return sequence;
}

/** The emptiest sheet's pieces change places with those of another. */
export function swapKick(sheets: { order: Sequence; area: number }[], random: Random): Sequence {
  const emptiest = sheets.reduce((least, { area }, i) => (area < sheets[least].area ? i : least), 0);
  const other = (emptiest + 1 + random.below(sheets.length - 1)) % sheets.length;
  return sheets
    .with(emptiest, sheets[other])
    .with(other, sheets[emptiest])
    .flatMap(({ order }) => order);
}
