// The last sheet, or the roll, is shortened to leave the largest clean offcut.
import { boxWidth } from '../../../src-core/geometry/box';
import { rightmost } from '../../model/figure';
import {
  contentsKey, emptySheet, sheetCount,
  singleSheets,
  lastSheetIndex,
  type Plan } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import type { Outcome, Search } from '../strategy';
import { isFlawless, leastRight } from './bounds';
import { Shortener } from './shorten';
import { Starts } from './starts';
import { Strip, WINDOW } from './strip';
import { T } from '../../kernel/kernel';

/** With more kinds than this, every new angle costs more fields than it wins back. */
const MOST_KINDS_TURNING = 20;
/** The share of a sheet that a search can usually find beyond what a constructed layout holds. */
const NEARLY = 0.2;

/** Sets up the shortening of a plan's last sheet, with these other sheets taking what they can of its parts. */
function shortenerFor(search: Search, plan: Plan, helpers: number[]): Shortener {
  const { problem, random } = search;
  const chosen = [...helpers, lastSheetIndex(problem, plan)];
  const sheets = chosen.map((index) => ({ ...plan[index], count: 1 }));
  const others = plan.map((sheet, index) => ({
    ...sheet,
    count: sheet.count - chosen.filter((one) => one === index).length,
  }));
  const strip = new Strip(problem.catalogue, random, sheets, (shorter) => search.offer([...others, ...shorter]));
  const keyOf = (group: Plan): string =>
    `${group.map(({ bin }) => bin.index).join()} ${contentsKey(
      strip.bin,
      group.flatMap(({ placed }) => placed),
    )}`;
  const key = keyOf(sheets);
  let seen = plan;
  const catchUp = (): boolean => {
    const best = search.best() ?? plan;
    if (best === seen) return false;
    const index = lastSheetIndex(problem, (seen = best));
    const theirs = helpers.length > 0 ? [...singleSheets(best.toSpliced(index, 1)), best[index]] : [best[index]];
    return rightmost(best[index].placed) < strip.right && keyOf(theirs) === key && strip.adopt(theirs);
  };
  const count = sheetCount(plan);
  const least = helpers.length > 0 ? strip.bin.room.minX : leastRight(problem, sheets[0]);
  return new Shortener(search, strip, { leastRight: least, catchUp, met: () => sheetCount(seen) < count });
}

/**
 * Shortens the last sheet while its parts may jump to other sheets, and theirs to it. Where sheets hold many parts,
 * the separator finds these exchanges sooner than trading can guess them.
 */
export function drainLastSheet(search: Search, budget: Budget): void {
  const { problem, random } = search;
  while (!budget.expired()) {
    const plan = search.best() ?? [];
    const last = lastSheetIndex(problem, plan);
    if (sheetCount(plan) < 2 || sheetCount(plan) > 500 || problem.remaining(plan).some(Boolean)) return;
    const copies = plan.flatMap(({ count, bin }, index) =>
      bin.roll ? [] : new Array<number>(count - Number(index === last)).fill(index),
    );
    let parts = plan[last].placed.length;
    const helpers = random
      .shuffle([...copies])
      .filter(
        (index, rank) =>
          (parts += plan[index].placed.length) <= (rank === 0 ? 2 * WINDOW : T('group', 160)) && rank < 30,
      );
    if (helpers.length === 0) return;
    const whole = helpers.length === copies.length;
    shortenerFor(
      search,
      plan,
      helpers.sort((a, b) => a - b),
    ).explore(whole ? budget : budget.share(1, budget.seconds / 8), 0);
  }
}

/** Only the final pass moves to the fine polygons, on which the search is slower. */
export function shortenLastSheet(search: Search, budget: Budget, pass: 'interim' | 'final'): Outcome {
  const { problem } = search;
  const plan = search.best() ?? [];
  if (plan.length === 0) return 'exhausted';
  let from = plan;
  if (T('hot', 0) && plan.length === 1) {
    const starts = new Starts(problem, 8);
    from = [starts.scanline(starts.blurredOrder(search.random, T('hot', 0)))(emptySheet(plan[0].bin), problem.remaining())];
  }
  const shortener = shortenerFor(search, from, []);
  const free = problem.items.some(({ figure }) => figure.free);
  const exploring = budget.share(pass === 'interim' ? 1 : free ? T('exploreFree', 0.7) : T('explore', 0.87));
  const turns = free && problem.items.length <= MOST_KINDS_TURNING && pass === 'final';
  shortener.explore(exploring.share(turns ? T('square', 0.3) : 1), 0);
  if (turns) {
    if (T('widen', 1)) problem.widenAngles();
    shortener.explore(exploring, T('turn', 0.3));
  }
  if (pass === 'interim') return 'expired';
  problem.setLevel('fine');
  shortener.squeeze(budget.share(1));
  if (isFlawless(problem, search.best() ?? [])) return 'optimal';
  return shortener.finished && isOnOneSheet(search) ? 'exhausted' : 'expired';
}

/** The share of the time that the last sheet deserves: more, the more parts it holds. */
export function lastSheetShare(problem: Problem, plan: Plan): number {
  const last = plan[lastSheetIndex(problem, plan)];
  if (!last || problem.remaining(plan).some(Boolean)) return 0.01;
  return last.bin.roll ? 0.7 : Math.max(0.03, Math.min(0.4, last.placed.length / (100 * plan.length)));
}

/** When the parts nearly fit one sheet, shortening them as a roll gets there sooner than trading does. */
export function fitOnOneSheet(search: Search, starts: Starts, budget: Budget): void {
  const { problem, random } = search;
  const plan = search.best() ?? [];
  const supply = problem.remaining();
  if (plan.length === 0 || problem.pinned.length > 0 || plan.some(({ bin }) => bin.roll)) return;
  const { bin } = plan.reduce((a, b) => (b.bin.area > a.bin.area ? b : a));
  const others = problem.areaOfSupply(supply) - Math.max(...plan.map(({ placed }) => problem.areaOf(placed)));
  const isOnOne = (): boolean => isOnOneSheet(search);
  if (
    isOnOne() ||
    bin.obstacles.length > 0 ||
    others > NEARLY * bin.area ||
    problem.areaOfSupply(supply) > T('fullest', 0.93) * bin.area
  )
    return;

  const { placed } = starts.endless(bin, supply);
  if (problem.remaining([{ bin, count: 1, placed }]).some(Boolean)) return;
  const strip = new Strip(problem.catalogue, random, [{ bin, count: 1, placed }], () => undefined);
  const leastRight = bin.room.maxX - 100 * problem.catalogue.slack;
  const shortener = new Shortener(search, strip, { leastRight, catchUp: () => false, met: isOnOne });
  // A strip that is still far too long after a first look will not get there.
  shortener.explore(budget.share(0.2), 0);
  if (strip.length < 1.025 * boxWidth(bin.room)) shortener.explore(budget, 0);
  if (strip.right <= bin.room.maxX + problem.catalogue.touch) search.offer([{ bin, count: 1, placed: strip.placed }]);
}


function isOnOneSheet(search: Search): boolean {
  const plan = search.best() ?? [];
  return sheetCount(plan) === 1 && !search.problem.remaining(plan).some(Boolean);
}
