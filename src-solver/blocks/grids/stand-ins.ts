// Parts that make no grid are nested later, by the strategy. While the grids are packed, boxes keep room for them.
import { groupBy, highest } from '../../../src-core/collections';
import { cuttingOf } from '../../../src-core/cutting/settings';
import { boxHeight, boxHolds, boxWidth } from '../../../src-core/geometry/box';
import { boxSearch } from '../../../src-core/geometry/box-search';
import { pathArea } from '../../../src-core/geometry/path';
import { gapsFor } from '../../../src-core/job/job';
import type { Placement, SheetLayout } from '../../../src-core/job/layout';
import { angleAllowed } from '../../../src-core/job/verify/placed-part';
import type { Rating } from '../rating';
import { TUNING } from '../tuning';
import type { Repeat, Tile } from './tiles';

/** Fillers, and parts that lie within the box of a part with holes, will find spare room again. */
export function takingRoom(rating: Rating, { placements }: SheetLayout): Placement[] {
  const hosts = placements
    .filter((one) => rating.job.partsInHoles && rating.partOf(one).geometry.holes.length > 0)
    .map((one) => ({ one, box: rating.boxOf(one) }));
  const search = boxSearch(hosts);
  return placements.filter((one) => {
    const box = rating.boxOf(one);
    const hosted = search(box, 0).some((i) => hosts[i].one.part !== one.part && boxHolds(hosts[i].box, box));
    return !hosted && !rating.partOf(one).filler;
  });
}

export function standInsFor(rating: Rating, placements: Placement[]): Tile[] {
  const { kerf } = cuttingOf(rating.job);
  const sidesOf = (one: Placement): number[] => [boxWidth(rating.boxOf(one)), boxHeight(rating.boxOf(one))];
  return [...groupBy(placements, ({ part }) => part).values()].flatMap((copies) => {
    const tightest = highest(copies, (one) => -sidesOf(one).reduce((x, y) => x * y));
    const part = rating.partOf(tightest);
    const area = Math.abs(pathArea(part.geometry.outline));
    const [width, height] = sidesOf(tightest);
    // Irregular parts reach into each other's boxes, so they need less.
    const scale = Math.min(1, Math.sqrt(area / (TUNING.tiles.nestedFullness * width * height)));
    const spacing = Math.max(kerf, gapsFor(rating.job, part).spacing);
    const [x, y] = [width, height].map((side): Repeat => ({
      size: scale * side + spacing - kerf,
      pitch: scale * side + spacing,
      shared: 0,
      flush: 0,
    }));
    const tile: Tile = { part, members: [tightest], repeats: [x, y], shared: 0, area, standIn: true };
    return angleAllowed(part.rotation, tightest.rotation + 90) ? [tile, { ...tile, repeats: [y, x] }] : [tile];
  });
}
