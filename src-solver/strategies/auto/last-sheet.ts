// The last sheet, or the roll, is shortened to leave the largest clean offcut.
import { rightmost } from '../../model/collider';
import { contentsKey, type Plan, sheetCount, singleSheets } from '../../model/plan';
import { lastSheetIndex } from '../../model/plan-measures';
import type { Problem } from '../../model/problem';
import { construct } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Outcome, Search } from '../strategy';
import { isProvenOptimal, leastRight } from './bounds';
import type { Constructions } from './constructions';
import { isOnOneSheet } from './one-sheet';
import { Shortener } from './shorten';
import { Strip } from './strip';
import { TUNING } from './tuning';

/** Sets up the shortening of a plan's last sheet, with these other sheets taking what they can of its parts. */
function shortenerFor(search: Search, plan: Plan, receivers: number[]): Shortener {
  const { problem, random } = search;
  const chosen = [...receivers, lastSheetIndex(problem, plan)];
  const sheets = chosen.map((index) => ({ ...plan[index], count: 1 }));
  const others = plan.map((sheet, index) => ({
    ...sheet,
    count: sheet.count - chosen.filter((one) => one === index).length,
  }));
  const strip = new Strip(problem.engine, random, sheets, (shorter) => search.offer([...others, ...shorter]));
  const keyOf = (group: Plan): string =>
    `${group.map(({ bin }) => bin.index).join()} ${contentsKey(
      strip.bin,
      group.flatMap(({ placed }) => placed),
    )}`;
  const key = keyOf(sheets);
  let seen = search.best() ?? plan;
  const catchUp = (): boolean => {
    const best = search.best() ?? plan;
    if (best === seen) return false;
    const index = lastSheetIndex(problem, (seen = best));
    const theirs = receivers.length > 0 ? [...singleSheets(best.toSpliced(index, 1)), best[index]] : [best[index]];
    return rightmost(best[index].placed) < strip.right && keyOf(theirs) === key && strip.adopt(theirs);
  };
  const count = sheetCount(seen);
  const least = receivers.length > 0 ? strip.bin.room.minX : leastRight(problem, sheets[0]);
  return new Shortener(search, strip, { leastRight: least, catchUp, met: () => sheetCount(seen) < count });
}

/**
 * Shortens the last sheet while its parts may jump to other sheets, and theirs to it. Where sheets hold many parts,
 * the separator finds these exchanges sooner than exchanging can guess them.
 */
export function drainLastSheet(search: Search, budget: Budget): void {
  const { problem, random } = search;
  while (!budget.expired()) {
    const plan = search.best() ?? [];
    const last = lastSheetIndex(problem, plan);
    if (sheetCount(plan) < 2 || !problem.placesAll(plan)) return;
    const copies = plan.flatMap(({ count, bin }, index) =>
      bin.roll ? [] : new Array<number>(count - Number(index === last)).fill(index),
    );
    const receivers: number[] = [];
    let parts = plan[last].placed.length;
    for (const index of random.shuffle([...copies]).slice(0, problem.engine.kernel.MAX_ROOMS.value - 1)) {
      parts += plan[index].placed.length;
      if (parts <= (receivers.length === 0 ? TUNING.strip.mostWhole : TUNING.lastSheet.groupParts))
        receivers.push(index);
    }
    receivers.sort((a, b) => a - b);
    if (receivers.length === 0) return;
    const whole = receivers.length === copies.length;
    shortenerFor(search, plan, receivers).explore(
      whole ? budget : budget.share(1, budget.seconds / TUNING.lastSheet.groups),
      0,
    );
  }
}

/**
 * A few awkward parts that hold a last sheet open seldom get in afterwards. This places them first, and drains that
 * plan, which starts longer but ends in small parts.
 */
export function drainWithLastFirst(search: Search, constructions: Constructions, budget: Budget): void {
  const { problem } = search;
  const best = search.best() ?? [];
  const last = best[lastSheetIndex(problem, best)];
  if (sheetCount(best) < 2 || last.placed.length > TUNING.lastSheet.fewAwkward || !problem.placesAll(best)) return;
  const order = new Set([...problem.tally(last.placed).keys(), ...constructions.order]);
  const plan = singleSheets(construct(problem, problem.pinned, constructions.columns([...order])));
  if (search.offer(plan) || problem.partCount > TUNING.lastSheet.groupParts || !problem.placesAll(plan)) return;
  const receivers = [...plan.keys()].filter((index) => index !== lastSheetIndex(problem, plan));
  if (!plan.some(({ bin }) => bin.roll)) shortenerFor(search, plan, receivers).explore(budget, 0);
}

/** Shortens the last sheet of a plan that need not be the best, as yet. */
export function shortenPlan(search: Search, plan: Plan, budget: Budget): void {
  if (plan.length > 0 && sheetCount(plan) <= sheetCount(search.best() ?? plan))
    shortenerFor(search, plan, []).explore(budget, 0);
}

/** Only the final pass moves to the fine polygons, on which the search is slower. */
export function shortenLastSheet(search: Search, budget: Budget, pass: 'interim' | 'final'): Outcome {
  const { problem } = search;
  const plan = search.best() ?? [];
  if (plan.length === 0) return 'exhausted';
  const { exploringShares, beforeTurningShare, apartShare } = TUNING.lastSheet;
  const shortener = shortenerFor(search, plan, []);
  const free = problem.items.some(({ collider }) => collider.free);
  const turns = free && problem.items.length <= TUNING.lastSheet.mostKindsTurning && pass === 'final';
  const exploring = budget.share(pass === 'interim' ? 1 : exploringShares[turns ? 'turning' : free ? 'free' : 'fixed']);
  // Free parts start at their few best angles, where fields are met again and the search is fastest.
  shortener.explore(exploring.share(turns ? beforeTurningShare : 1), 0, pass === 'final' ? apartShare : 0);
  if (turns && !budget.expired()) {
    problem.widenAngles();
    shortener.explore(exploring, TUNING.lastSheet.turnChance);
  }
  if (pass === 'interim') return 'expired';
  if (problem.level === 'coarse' && !budget.expired()) problem.setLevel('fine');
  shortener.squeeze(budget.share(1));
  if (isProvenOptimal(problem, search.best() ?? [])) return 'optimal';
  return shortener.finished && isOnOneSheet(search) ? 'exhausted' : 'expired';
}

/** The share of the time that the last sheet deserves: more, the more parts it holds. */
export function lastSheetShare(problem: Problem, plan: Plan): number {
  const last = plan[lastSheetIndex(problem, plan)];
  const { unfinished, roll, least, most, perPart } = TUNING.lastSheet.shares;
  if (!last || !problem.placesAll(plan)) return unfinished;
  return last.bin.roll ? roll : Math.max(least, Math.min(most, (perPart * last.placed.length) / plan.length));
}
