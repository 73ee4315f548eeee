// Plans made without search, from the quickest to the most careful.
import type { Item } from '../../model/item';
import { construct, type Fill, placingOrder } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { Constructions, isPlentiful } from './constructions';
import { FillTrials } from './fill-trials';
import { isLargeOrder } from './orders/large-order';
import { pacedFill } from './paced-fill';
import { shareCoarsePolygons } from './shared-polygons';
import { TUNING } from './tuning';

const FIRST = TUNING.firstPlans;

/** By boxes, which need no polygons, or else on columns if that is as good as instant. It completes an earlier plan. */
export function offerInstantPlan(search: Search): void {
  const { problem } = search;
  const base = search.best() ?? problem.pinned;
  const few = problem.partCount <= FIRST.fewParts;
  const constructions = new Constructions(problem, few ? undefined : FIRST.roughFineness);
  if (base.length === 0 || !few) search.offer(construct(problem, base, constructions.boxes()));
  if (!few) return;
  shareCoarsePolygons(search);
  search.offer(construct(problem, base, constructions.columns()));
}

export class CarefulPlans {
  private readonly parts: number;
  /** Some part is nearly a rectangle. */
  private readonly boxy: boolean;
  private readonly rough: Constructions;
  private exact = false;

  constructor(
    private readonly search: Search,
    private readonly constructions: Constructions,
  ) {
    this.parts = search.problem.partCount;
    this.boxy = search.problem.items.some((item) => item.boxFullness > FIRST.boxy);
    this.rough = this.parts > FIRST.manyParts ? new Constructions(search.problem, FIRST.roughFineness) : constructions;
  }

  /** The first plan by the parts' outlines. With many parts one thread makes it, while the others start on better ones. */
  offerFirst(): void {
    const { budget, thread } = this.search;
    if (this.parts > FIRST.fewParts && (this.parts <= FIRST.manyParts || thread.index === 0))
      this.offer(this.rough.columns(this.rough.order, budget), budget);
  }

  offerOthers(): void {
    const { problem, budget } = this.search;
    this.offerPatterned();
    const surplus = !problem.placesAll(this.search.best() ?? []);
    this.exact =
      problem.items.length <= FIRST.mostKindsExact && this.parts <= (surplus ? FIRST.mostPartsExact : FIRST.manyParts);
    if (surplus) this.varyChoiceOfParts(budget.share(FIRST.choiceShare));
    else if (this.parts <= FIRST.manyParts)
      this.varyOrder(budget.share(this.boxy ? FIRST.boxyOrderShare : FIRST.orderShare));
    // A large order gains more from its linear programme.
    if (this.parts > FIRST.fewParts && !isLargeOrder(problem, this.search.best() ?? [])) this.offerBestFits();
  }

  private offerPatterned(): void {
    const { constructions } = this;
    const { problem, budget, thread } = this.search;
    const many = this.parts > FIRST.manyParts;
    if (!problem.bins.some((bin) => problem.items.some((item) => isPlentiful(item, item.demand, bin.room)))) return;
    const copies = this.parts / problem.items.length;
    if (many && (copies <= FIRST.manyCopies || thread.index !== thread.count - 1)) return;
    const share = copies > FIRST.manyCopies ? FIRST.manyCopiesPatternShare : FIRST.patternShare;
    const patterned = constructions.patterned(constructions.order, budget.share(share));
    // Repeated sheets are filled only once, so they can afford fine columns.
    const topUp = copies > FIRST.manyCopies ? new Constructions(problem, FIRST.finest) : constructions;
    this.offer(constructions.chain(patterned, topUp.columns(constructions.order, budget)), budget);
  }

  /** The more fields the separator would need, the more of the time goes to placing parts well in the first place. */
  private offerBestFits(): void {
    const { problem, budget, random } = this.search;
    const { share } = FIRST.bestFitShares.find(({ fields }) => problem.fieldCount < fields) ?? FIRST.bestFitShares[0];
    const time = budget.share(Math.max(share, this.parts > FIRST.manyParts ? FIRST.manyPartsBestFitShare : 0));
    const secondsPerPart = time.seconds / this.parts;
    const fineness = Math.max(FIRST.roughFineness, Math.min(FIRST.finest, secondsPerPart / FIRST.secondsPerFineness));
    const fine = new Constructions(problem, fineness);
    if (this.parts > FIRST.manyParts || problem.bins.some(({ roll }) => roll))
      this.offer(pacedFill(fine, time, budget), budget);
    if (time.progress() < FIRST.latestTrials) this.offer(new FillTrials(problem, fine, random).fill(time), budget);
  }

  private varyOrder(budget: Budget): void {
    const { random } = this.search;
    for (let idle = 0; idle < FIRST.patience && !budget.expired(); idle++) {
      const order = this.constructions.blurredOrder(random, random.pick(FIRST.blurs));
      const fills = [
        ...this.fillsFor(order, this.constructions.order, budget),
        this.constructions.columns(order, budget),
      ];
      if (this.offer(random.pick(fills), budget, () => random.between(1, FIRST.priceBlur))) idle = 0;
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
      idle < FIRST.choicePatience && !budget.expired();
      turn += thread.count, idle++
    ) {
      const newcomers = Array.from({ length: random.next() < FIRST.twoNewLeadersChance ? 2 : 1 }, someTidy);
      const varied = random.shuffle([
        ...bestLeaders.filter(() => random.next() < FIRST.leaderStaysChance),
        ...newcomers,
      ]);
      const leaders = turn < tidiest.length ? [tidiest[turn]] : [...new Set(varied)];
      const rest =
        random.next() < FIRST.plainOrderChance
          ? constructions.order
          : constructions.blurredOrder(random, FIRST.restBlur);
      const order = [...new Set([...leaders, ...rest])].sort((a, b) => b.part.priority - a.part.priority);
      const fills = this.fillsFor(order, rest, budget);
      const asTidy = order.filter((item) => item.boxFullness >= leaders[0].boxFullness - FIRST.equalFullness);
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
    if (this.exact) fills.push(constructions.exact(order, budget, this.search.random.pick(FIRST.leans)));
    return fills;
  }

  private topUp(order: Item[], budget: Budget): Fill {
    return this.exact ? this.constructions.exact(order, budget) : this.constructions.columns(order, budget);
  }

  /** What the time does not cover is finished by boxes, on sheets of its own. */
  private offer(fill: Fill, budget: Budget, bias?: () => number): boolean {
    const { problem } = this.search;
    const inTime: Fill = (sheet, supply) => (budget.expired() ? sheet : fill(sheet, supply));
    const boxes = this.constructions.boxes();
    const finish: Fill = (sheet, supply) => (sheet.placed.length > 0 ? sheet : boxes(sheet, supply));
    const plan = construct(problem, problem.pinned, inTime, bias);
    return this.search.offer(budget.expired() ? construct(problem, plan, finish) : plan);
  }
}
