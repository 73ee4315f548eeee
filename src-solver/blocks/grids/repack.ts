// Which parts and sheets of a layout are packed again as grids.
import { sumOf } from '../../../src-core/collections';
import { blockMember } from '../../../src-core/cutting/blocks/blocks';
import { cuttingOf, sharesEdges } from '../../../src-core/cutting/settings';
import { shapeArea } from '../../../src-core/geometry/shape';
import { gapsFor, orderedQuantity } from '../../../src-core/job/job';
import type { Layout, SheetLayout } from '../../../src-core/job/layout';
import type { Part } from '../../../src-core/job/part';
import type { Budget } from '../../search/budget';
import type { BlockContext } from '../closing/close-gaps';
import type { Rating } from '../rating';
import { TUNING } from '../tuning';
import { GridSearch } from './grid-search';
import { standInsFor, takingRoom } from './stand-ins';
import { type Tile, tilesOf } from './tiles';

/** In look-ups, for a work limit. */
const WORK_PER_KIND = 10_000;
const AS_DRAWN = { x: 0, y: 0, rotation: 0, mirrored: false };

export interface Repacked {
  grids: SheetLayout[];
  /** The sheets that stay as they were. */
  kept: SheetLayout[];
}

/** Largest order first, while the time lasts. Empty where too little of the job would be in grids. */
export function tilesOfJob({ rating, charge }: BlockContext, budget: Budget): Tile[] {
  const { job } = rating;
  const areaOf = (part: Part): number => orderedQuantity(job, part) * shapeArea(part.geometry);
  const due = job.parts.filter(({ filler }) => !filler).sort((a, b) => areaOf(b) - areaOf(a));
  const tiles = due.flatMap((part, i) => {
    if (!sharesEdges(job, part) || (i >= TUNING.tiles.kindsAlwaysTried && budget.expired())) return [];
    charge(WORK_PER_KIND);
    return tilesOf(rating, part, orderedQuantity(job, part));
  });
  const tiled = [...new Set(tiles.map(({ part }) => part))];
  // Where the spacing is the kerf, grids save no stock to make up for their time, and closing gaps does nearly as well.
  const tight = tiled.every((part) => gapsFor(job, part).spacing <= cuttingOf(job).kerf);
  const straight = due.filter((part) => blockMember(job, part, AS_DRAWN, 0));
  const least = Math.max(
    TUNING.tiles.leastShareOfJob * sumOf(due, areaOf),
    tight ? TUNING.tiles.leastShareWhenTight * sumOf(straight, areaOf) : 0,
  );
  return sumOf(tiled, areaOf) >= least ? tiles : [];
}

/** Whether grids would leave parts for the strategy to nest around them. */
export function leavesRest(rating: Rating, { sheets, unplaced }: Layout, tiles: Tile[]): boolean {
  const tiled = new Set(tiles.map(({ part }) => part.id));
  const isTiled = (sheet: SheetLayout): boolean =>
    takingRoom(rating, sheet).filter(({ part }) => tiled.has(part)).length === sheet.placements.length;
  return unplaced.length > 0 || !openSheets(rating, sheets, tiles).flat().every(isTiled);
}

/** Null where no material has a packing. The parts that have no tiles, or lay in holes, are left out of `grids`. */
export function repack(
  context: BlockContext,
  { sheets }: Layout,
  tiles: Tile[],
  mostCost: number,
  budget: Budget,
): Repacked | null {
  const { rating } = context;
  const materials = openSheets(rating, sheets, tiles);
  const repacked: Repacked = { grids: [], kept: sheets };
  materials.forEach((open, i) => {
    const placements = open.flatMap((sheet) => takingRoom(rating, sheet));
    const placed = new Set(placements.map(({ part }) => part));
    const tiled = new Set(tiles.map(({ part }) => part.id));
    const others = placements.filter(({ part }) => !tiled.has(part));
    const own = [...tiles.filter(({ part }) => placed.has(part.id)), ...standInsFor(rating, others)];
    const costs = { others: Math.max(0, rating.stockCost(sheets) - rating.stockCost(open)), most: mostCost };
    const grids = new GridSearch(context, open, own, costs).run(budget.share(1 / (materials.length - i)));
    if (!grids?.length) return;
    repacked.grids.push(...grids);
    repacked.kept = repacked.kept.filter((sheet) => !open.includes(sheet));
  });
  return repacked.grids.length > 0 ? repacked : null;
}

/** By material: the rectangular sheets and rolls with no lock, where some of them hold a part that has tiles. */
function openSheets(rating: Rating, sheets: SheetLayout[], tiles: Tile[]): SheetLayout[][] {
  const tiled = new Set(tiles.map(({ part }) => part.id));
  const isOpen = (sheet: SheetLayout): boolean =>
    rating.stockOf(sheet).stock.form.kind !== 'remnant' && ![sheet, ...sheet.placements].some(({ locked }) => locked);
  return rating
    .byMaterial(sheets.filter(isOpen))
    .filter((own) => own.some(({ placements }) => placements.some(({ part }) => tiled.has(part))));
}
