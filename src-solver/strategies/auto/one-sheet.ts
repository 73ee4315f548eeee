// When the parts nearly fit one sheet, shortening them as a roll gets there sooner than trading does.
import { boxWidth } from '../../../src-core/geometry/box';
import { sheetCount } from '../../model/plan';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { Shortener } from './shorten';
import type { Starts } from './starts';
import { Strip } from './strip';

/** The share of a sheet that a search can usually find beyond what a constructed layout holds. */
const NEARLY = 0.2;
const FULLEST = 0.93;
/** A strip that is still longer than this many sheets after a first look will not get there. */
const WITHIN_REACH = 1.025;

export function isOnOneSheet(search: Search): boolean {
  const plan = search.best() ?? [];
  return sheetCount(plan) === 1 && search.problem.placesAll(plan);
}

export function fitOnOneSheet(search: Search, starts: Starts, budget: Budget): void {
  const { problem, random } = search;
  const plan = search.best() ?? [];
  if (plan.length === 0 || problem.pinned.length > 0 || isOnOneSheet(search)) return;
  const { bin } = plan.reduce((a, b) => (b.bin.area > a.bin.area ? b : a));
  const supply = problem.remaining();
  const total = problem.areaOfSupply(supply);
  const beyondFullest = total - Math.max(...plan.map(({ placed }) => problem.areaOf(placed)));
  if (bin.roll || bin.obstacles.length > 0 || beyondFullest > NEARLY * bin.area || total > FULLEST * bin.area) return;

  const overlong = starts.endless(bin, supply);
  if (!problem.placesAll([overlong])) return;
  const strip = new Strip(problem.catalogue, random, [overlong], () => undefined);
  const leastRight = bin.room.maxX - 100 * problem.catalogue.slack;
  const shortener = new Shortener(search, strip, { leastRight, catchUp: () => false, met: () => isOnOneSheet(search) });
  shortener.explore(budget.share(0.2), 0);
  if (strip.length < WITHIN_REACH * boxWidth(bin.room)) shortener.explore(budget, 0);
  if (strip.right <= bin.room.maxX + problem.catalogue.touch) search.offer(strip.sheets);
}
