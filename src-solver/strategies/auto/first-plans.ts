// Plans made without search, from the quickest to the most careful.
import type { Item } from '../../model/item';
import { construct, type Fill, placingOrder } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { Constructions } from './constructions';
import { TUNING } from './tuning';

/** Completes the earlier plan if there is one. */
export function offerInstantPlan(search: Search): void {
  const { problem } = search;
  const base = search.best() ?? problem.pinned;
  const few = problem.partCount <= TUNING.firstPlans.fewParts;
  const constructions = new Constructions(problem, few ? undefined : 40);
  if (base.length === 0 || !few) search.offer(construct(problem, base, constructions.boxes()));
  if (few) search.offer(construct(problem, base, constructions.columns()));
}

export class CarefulPlans {
  private readonly parts: number;
  /** Some part is nearly a rectangle. */
  private readonly boxy: boolean;
  private exact = false;

  constructor(
    private readonly search: Search,
    private readonly constructions: Constructions,
  ) {
    this.parts = search.problem.partCount;
    this.boxy = search.problem.items.some((item) => item.boxFullness > 0.85);
  }

  offerAll(): void {
    const { problem, budget } = this.search;
    // On a large job nothing else gains as much in the time.
    this.offerLargestFirst(budget.share(0.8));
    const surplus = !problem.placesAll(this.search.best() ?? []);
    this.exact =
      problem.items.length <= TUNING.firstPlans.mostKindsExact &&
      this.parts <= (surplus ? 10_000 : TUNING.firstPlans.manyParts);
    if (surplus) this.varyChoiceOfParts(budget.share(0.35));
    else this.varyOrder(budget.share(this.boxy ? 0.05 : 0.02));
  }

  private offerLargestFirst(budget: Budget): void {
    const { constructions, parts } = this;
    const { problem, thread } = this.search;
    const columns = constructions.columns(constructions.order, budget, {
      kinds: 1,
      depth: 0.6,
      leftward: 0.2,
      larger: 0.3,
    });
    const everyThread = parts < TUNING.firstPlans.manyParts;
    if (parts > TUNING.firstPlans.fewParts) {
      this.offer(new Constructions(problem, thread.index % 2 ? 50 : 30).columns(constructions.order, budget), budget);
      if (everyThread || thread.index % 2 === 0) this.offer(columns, budget);
    }
    const patterned = constructions.patterned(
      constructions.order,
      budget.share(parts > TUNING.firstPlans.fewParts ? 0.3 : 0.03),
    );
    if (everyThread || thread.index === thread.count - 1) this.offer(constructions.chain(patterned, columns), budget);
  }

  private varyOrder(budget: Budget): void {
    const { random } = this.search;
    for (let idle = 0; idle < TUNING.firstPlans.patience && !budget.expired(); idle++) {
      const order = this.constructions.blurredOrder(random, random.pick([1.2, 2]));
      const fills = [
        ...this.fillsFor(order, this.constructions.order, budget),
        this.constructions.columns(order, budget),
      ];
      if (this.offer(random.pick(fills), budget, () => random.between(1, 1.15))) idle = 0;
    }
  }

  /** With more parts than stock, a few kinds that tile well lead, and any that fit follow. Each kind leads once. */
  private varyChoiceOfParts(budget: Budget): void {
    const { constructions } = this;
    const { problem, random, thread } = this.search;
    const tidiest = placingOrder(problem, (item) => item.boxFullness);
    const someTidy = (): Item => tidiest[Math.floor(random.next() ** 2 * tidiest.length)];
    let bestLeaders = tidiest.slice(0, 1);
    for (
      let turn = thread.index, idle = 0;
      idle < 10 * TUNING.firstPlans.patience && !budget.expired();
      turn += thread.count, idle++
    ) {
      const newcomers = Array.from({ length: random.next() < 0.3 ? 2 : 1 }, someTidy);
      const varied = random.shuffle([...bestLeaders.filter(() => random.next() < 0.7), ...newcomers]);
      const leaders = turn < tidiest.length ? [tidiest[turn]] : [...new Set(varied)];
      const rest = random.next() < 0.5 ? constructions.order : constructions.blurredOrder(random, 3);
      const order = [...new Set([...leaders, ...rest])].sort((a, b) => b.part.priority - a.part.priority);
      const fills = this.fillsFor(order, rest, budget);
      const asTidy = order.filter((item) => item.boxFullness >= leaders[0].boxFullness - 0.01);
      if (this.boxy) fills.push(constructions.chain(constructions.boxes(asTidy), this.topUp(rest, budget)));
      if (!this.exact) fills.push(constructions.columns(order, budget));
      if (this.offer(turn < tidiest.length ? fills[0] : random.pick(fills), budget)) [bestLeaders, idle] = [leaders, 0];
    }
  }

  /** The regular pattern comes first. `rest` is the order for the gaps. */
  private fillsFor(order: Item[], rest: Item[], budget: Budget): Fill[] {
    const { constructions } = this;
    const fills = [constructions.chain(constructions.patterned(order, budget), this.topUp(rest, budget))];
    if (this.boxy) fills.push(constructions.chain(constructions.boxes(order), this.topUp(rest, budget)));
    if (this.exact) fills.push(constructions.exact(order, budget, this.search.random.pick([1e-4, 1e-4, 0.3, 1e4])));
    return fills;
  }

  private topUp(order: Item[], budget: Budget): Fill {
    return this.exact ? this.constructions.exact(order, budget) : this.constructions.columns(order, budget);
  }

  /** What the time does not cover is finished by boxes, on sheets of its own. */
  private offer(fill: Fill, budget: Budget, bias?: () => number): boolean {
    const { problem } = this.search;
    const inTime: Fill = (sheet, supply) => (budget.expired() ? sheet : fill(sheet, supply));
    const finish: Fill = (sheet, supply) =>
      sheet.placed.length > 0 ? sheet : this.constructions.boxes()(sheet, supply);
    const plan = construct(problem, problem.pinned, inTime, bias);
    return this.search.offer(budget.expired() ? construct(problem, plan, finish) : plan);
  }
}
