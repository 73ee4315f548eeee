// What it is worth to get a part out of the pool: a little more than its footprint the larger it is, so that large
// parts take the open room and small ones the voids.
import { sumOf } from '../../../../src-core/collections';
import type { Placed } from '../../../model/collider';
import { footprintsOf } from '../../../model/footprint';
import type { Item } from '../../../model/item';
import type { Problem } from '../../../model/problem';
import { TUNING } from '../tuning';

/** Both measures are 1 for a typical part. */
export class Worth {
  private readonly footprints: number[];
  private readonly worth: number[];

  constructor(private readonly problem: Problem) {
    const footprints = footprintsOf(problem);
    const typical = sumOf(problem.remaining(), (count, index) => count * footprints[index]) / problem.partCount;
    this.footprints = footprints.map((footprint) => footprint / typical);
    this.worth = this.footprints.map((footprint) => footprint ** TUNING.pool.sizePreference);
  }

  of(items: readonly Item[]): number {
    return sumOf(items, ({ index }) => this.worth[index]);
  }

  ofPlaced(placed: readonly Placed[]): number {
    return this.of(this.problem.itemsOf(placed));
  }

  footprintOf(items: readonly Item[]): number {
    return sumOf(items, ({ index }) => this.footprints[index]);
  }
}
