// Plans made without search, from the quickest to the most careful.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { T } from '../../kernel/kernel';
import { emptySheet, type Plan, type Sheet, stockLeft } from '../../model/plan';
import type { Problem } from '../../model/problem';
import { construct, type Fill } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { Starts } from './starts';

/** Up to this many parts, the scanline packer is as good as instant. */
const FEW_PARTS = 150;

export function partCount(problem: Problem): number {
  return problem.remaining().reduce((sum, count) => sum + count, 0);
}

/** Completes the earlier plan if there is one. */
export function offerInstantPlan(search: Search): void {
  const { problem } = search;
  const base = search.best() ?? problem.pinned;
  const starts = new Starts(problem, partCount(problem) > FEW_PARTS ? 8 : 24);
  if (base.length === 0 || partCount(problem) > FEW_PARTS) search.offer(construct(problem, base, starts.boxes()));
  if (partCount(problem) <= FEW_PARTS) search.offer(construct(problem, base, starts.scanline()));
}

/** Tries each way of filling sheets, then variations of them until the budget or their promise runs out. */
export function offerCarefulPlans(search: Search, starts: Starts, exactFits: Sheet[], budget: Budget): void {
  const { problem, random, thread } = search;
  const parts = partCount(problem);
  const offer = (fill: Fill, base: Plan = problem.pinned, bias?: () => number): boolean => {
    const plan = construct(problem, base, (sheet, supply) => (budget.expired() ? sheet : fill(sheet, supply)), bias);
    // What the time did not cover is finished by boxes.
    return search.offer(
      budget.expired()
        ? construct(problem, plan, (sheet, supply) => (sheet.placed.length > 0 ? sheet : starts.boxes()(sheet, supply)))
        : plan,
    );
  };
  const scanline = starts.scanline(starts.order, budget);
  const fewGaps = parts <= 10 * FEW_PARTS && problem.items.length <= 40;
  const topUp = (order = starts.order): Fill =>
    fewGaps ? starts.exact(order, budget) : starts.scanline(order, budget);

  if (exactFits.length > 0 && stockLeft(problem, [...problem.pinned, ...exactFits]).every((left) => left >= 0))
    offer(scanline, [...problem.pinned, ...exactFits]);
  if (parts > FEW_PARTS && thread.index === 0) offer(scanline);
  offer(starts.chain(starts.patterned(starts.order, budget), topUp()));

  const boxy = problem.items.some(
    ({ grossArea, figure: { choices } }) =>
      grossArea >
      0.85 * (boxWidth(choices[0].box) - problem.job.spacing) * (boxHeight(choices[0].box) - problem.job.spacing),
  );
  const surplus = problem.remaining(search.best() ?? []).some(Boolean);
  for (let idle = 0; idle < T('startIdle', 30) && !budget.expired(); idle++) {
    // With more parts than stock, which parts to take matters more than their order of size.
    const order = starts.blurredOrder(random, surplus ? random.pick([3, 1000]) : random.pick([1.2, 2]));
    const fills = [
      starts.exact(order, budget, random.pick([1e-4, 1e-4, 0.3])),
      starts.scanline(order, budget),
      starts.chain(starts.patterned(order, budget), topUp()),
    ].slice(fewGaps ? 0 : 1);
    if (boxy) fills.push(starts.chain(starts.boxes(order), topUp()));
    if (offer(random.pick(fills), problem.pinned, () => random.between(1, 1.15))) idle = 0;
    if (surplus) idle -= 0.9;
  }
}

/** Unused stock, for parts that the quick packers could not place but the separator may. */
export function spareSheets(problem: Problem, plan: Plan): Sheet[] {
  if (!problem.remaining(plan).some(Boolean)) return [];
  const left = stockLeft(problem, plan);
  return problem.bins.filter(({ index, roll }) => left[index] > 0 && !roll).map(emptySheet);
}
