// Plans made without search, from the quickest to the most careful.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { T } from '../../kernel/kernel';
import type { Problem } from '../../model/problem';
import type { Item } from '../../model/item';
import { construct, type Fill, placingOrder } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { Starts } from './starts';

/** Up to this many parts, the scanline packer is as good as instant. */
const FEW_PARTS = 150;
/** Variations in a row that may fail to improve. */
const PATIENCE = 30;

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

/** Tries each way of filling sheets, then variations of them while those keep paying. */
export function offerCarefulPlans(search: Search, starts: Starts): void {
  const { problem, random, thread } = search;
  const parts = partCount(problem);
  const offer = (fill: Fill, budget: Budget, bias?: () => number): boolean => {
    const plan = construct(
      problem,
      problem.pinned,
      (sheet, supply) => (budget.expired() ? sheet : fill(sheet, supply)),
      bias,
    );
    // What the time did not cover is finished by boxes, on sheets of its own.
    const finish: Fill = (sheet, supply) => (sheet.placed.length > 0 ? sheet : starts.boxes()(sheet, supply));
    return search.offer(budget.expired() ? construct(problem, plan, finish) : plan);
  };

  // On a large job nothing else gains as much in the time.
  const first = search.budget.share(0.8);
  const patterned = starts.chain(
    starts.patterned(starts.order, first.share(parts > FEW_PARTS ? 0.3 : 0.03)),
    starts.scanline(starts.order, first),
  );
  if (parts > FEW_PARTS) offer(new Starts(problem, thread.index % 2 ? 12 : 6).scanline(starts.order, first), first);
  if (parts > FEW_PARTS && (thread.index % 2 === 0 || parts < 10 * FEW_PARTS))
    offer(starts.scanline(starts.order, first), first);
  if (thread.index === thread.count - 1 || parts < 10 * FEW_PARTS) offer(patterned, first);

  const surplus = problem.remaining(search.best() ?? []).some(Boolean);
  const boxy = problem.items.some((item) => boxFullness(problem, item) > 0.85);
  const budget = search.budget.share(surplus ? T('surplusShare', 0.35) : boxy ? 0.05 : 0.02);
  const fewGaps = problem.items.length <= 40 && parts <= (surplus ? 10_000 : 1500);
  const fillsFor = (order: Item[], rest: Item[]): Fill[] => {
    const topUp = fewGaps ? starts.exact(rest, budget) : starts.scanline(rest, budget);
    return [
      starts.chain(starts.patterned(order, budget), topUp),
      ...(boxy ? [starts.chain(starts.boxes(order), topUp)] : []),
      ...(fewGaps ? [starts.exact(order, budget, random.pick([1e-4, 1e-4, 0.3, 1e4]))] : []),
      ...(surplus && fewGaps ? [] : [starts.scanline(order, budget)]),
    ];
  };

  if (!surplus) {
    for (let idle = 0; idle < PATIENCE && !budget.expired(); idle++) {
      const order = starts.blurredOrder(random, random.pick([1.2, 2]));
      if (offer(random.pick(fillsFor(order, starts.order)), budget, () => random.between(1, 1.15))) idle = 0;
    }
    return;
  }
  // With more parts than stock, the choice of parts matters most: a few that tile well go first, then any that fit.
  const tidy = placingOrder(problem, (item) => boxFullness(problem, item));
  let leaders = tidy.slice(0, 1);
  for (let round = 0, idle = 0; idle < 10 * PATIENCE && !budget.expired(); round++, idle++) {
    const lead = round * thread.count + thread.index;
    const someTidy = (): Item => tidy[Math.floor(random.next() ** 2 * tidy.length)];
    const tried =
      lead < tidy.length
        ? [tidy[lead]]
        : random.shuffle([
            ...leaders.filter(() => random.next() < 0.7),
            someTidy(),
            ...(random.next() < 0.3 ? [someTidy()] : []),
          ]);
    const chosen = [...new Set(tried)];
    const rest = random.next() < 0.5 ? starts.order : starts.blurredOrder(random, 3);
    const order = [...chosen, ...rest.filter((item) => !chosen.includes(item))].sort(
      (a, b) => b.part.priority - a.part.priority,
    );
    const fills = fillsFor(order, rest);
    if (boxy)
      fills.push(
        starts.chain(
          starts.boxes(order.filter((item) => boxFullness(problem, item) >= boxFullness(problem, chosen[0]) - 0.01)),
          fewGaps ? starts.exact(rest, budget) : starts.scanline(rest, budget),
        ),
      );
    if (offer(lead < tidy.length ? fills[0] : random.pick(fills), budget)) [leaders, idle] = [chosen, 0];
  }
}

function boxFullness({ job }: Problem, { grossArea, figure: { choices } }: Item): number {
  return grossArea / ((boxWidth(choices[0].box) - job.spacing) * (boxHeight(choices[0].box) - job.spacing));
}

