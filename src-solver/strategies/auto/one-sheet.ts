// When the parts nearly fit one sheet, shortening them as a roll gets there sooner than exchanging does.
import { boxWidth } from '../../../src-core/geometry/box';
import { sheetCount } from '../../model/plan';
import type { Budget } from '../../search/budget';
import { EPSILONS } from '../../tolerances';
import type { Search } from '../strategy';
import type { Constructions } from './constructions';
import { Shortener } from './shorten';
import { Strip } from './strip';
import { TUNING } from './tuning';

export function isOnOneSheet(search: Search): boolean {
  const plan = search.best() ?? [];
  return sheetCount(plan) === 1 && search.problem.placesAll(plan);
}

export function fitOnOneSheet(search: Search, constructions: Constructions, budget: Budget): void {
  const { problem, random } = search;
  const plan = search.best() ?? [];
  if (plan.length === 0 || problem.pinned.length > 0 || isOnOneSheet(search)) return;
  const { bin } = plan.reduce((a, b) => (b.bin.area > a.bin.area ? b : a));
  const supply = problem.remaining();
  const total = problem.areaOfSupply(supply);
  const beyondFullest = total - Math.max(...plan.map(({ placed }) => problem.areaOf(placed)));
  if (
    bin.roll ||
    bin.obstacles.length > 0 ||
    beyondFullest > TUNING.oneSheet.nearly * bin.area ||
    total > TUNING.oneSheet.fullest * bin.area
  )
    return;

  const overlong = constructions.endless(bin, supply);
  if (!problem.placesAll([overlong])) return;
  const strip = new Strip(problem.engine, random, [overlong], () => undefined);
  const leastRight = bin.room.maxX - EPSILONS.equalLength * problem.engine.epsilon;
  const shortener = new Shortener(search, strip, { leastRight, catchUp: () => false, met: () => isOnOneSheet(search) });
  shortener.explore(budget.share(TUNING.oneSheet.firstLookShare), 0);
  if (strip.length < TUNING.oneSheet.withinReach * boxWidth(bin.room)) shortener.explore(budget, 0);
  if (strip.right <= bin.room.maxX + problem.engine.touch) search.offer(strip.sheets);
}
