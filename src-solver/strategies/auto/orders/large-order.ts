// Large orders are cut from a few layouts, many times each. A linear programme prices the parts, and the search looks
// for layouts whose parts are worth more than the sheet costs.
import { sumOf } from '../../../../src-core/collections';
import type { Item } from '../../../model/item';
import { emptySheet, isPinned, type Plan, type Sheet, sheetCount } from '../../../model/plan';
import { stockLeft } from '../../../model/plan-measures';
import type { Problem, Supply } from '../../../model/problem';
import { construct } from '../../../placement/construct';
import type { Budget } from '../../../search/budget';
import type { Search } from '../../strategy';
import type { Constructions } from '../constructions';
import { pickCluster, type Refitter } from '../refit';
import { splitRepeats } from '../sheet-search';
import { TUNING } from '../tuning';
import { MasterProblem } from './master-problem';

export function isLargeOrder(problem: Problem, plan: Plan): boolean {
  const sheets = sheetCount(plan);
  const parts = plan.reduce((sum, { count, placed }) => sum + count * placed.length, 0);
  const kinds = problem.remaining().filter(Boolean).length;
  if (problem.items.length > TUNING.largeOrder.mostKinds || problem.bins.some(({ roll }) => roll)) return false;
  const { fewKinds, manySheets } = TUNING.largeOrder;
  return (
    (sheets >= Math.max(fewKinds.sheets, fewKinds.sheetsPerKind * kinds) && parts >= fewKinds.partsPerSheet * sheets) ||
    (sheets >= manySheets.sheets && parts >= manySheets.partsPerKind * kinds)
  );
}

export class LargeOrder {
  private readonly master: MasterProblem;
  /** Sheets with locked parts stay out of the programme. */
  private readonly pinned: Plan;
  private readonly demand: Supply;

  constructor(
    private readonly search: Search,
    private readonly constructions: Constructions,
    private readonly refitter: Refitter,
    plan: Plan,
  ) {
    const { problem } = search;
    this.pinned = plan.filter(isPinned);
    this.demand = problem.remaining(this.pinned);
    this.master = new MasterProblem(problem, this.demand, stockLeft(problem, this.pinned));
    this.master.add(plan);
  }

  /** Returns the last plan: the sheets to leave as they are, and the odd ones that exchanging may yet improve. */
  run(known: Sheet[], budget: Budget): { bulk: Plan; rest: Plan } {
    const { search, master } = this;
    master.add(known);
    this.addRegularPatterns(budget.share(TUNING.largeOrder.regularShare));
    this.addShiftedLattices(budget.share(TUNING.largeOrder.offsetShare));
    let rounded = this.offer();
    for (let round = 0; round < TUNING.largeOrder.rounds; round++) {
      const stretch = budget.share(1 / (TUNING.largeOrder.rounds - round));
      if (stretch.expired()) break;
      for (const filling = stretch.share(TUNING.largeOrder.freshShare); !filling.expired();) this.fillAtPrices(filling);
      while (!stretch.expired() && master.inUse.length > 0)
        this.walk(search.random.pick(master.inUse), stretch, budget.progress());
      master.add(search.best() ?? []);
      rounded = this.offer();
    }
    return rounded;
  }

  private offer(): { bulk: Plan; rest: Plan } {
    const { problem } = this.search;
    const plan = construct(problem, [...this.pinned, ...this.master.roundOff()], this.constructions.columns());
    this.search.offer(plan);
    return splitRepeats(plan);
  }

  private addRegularPatterns(budget: Budget): void {
    const { constructions, demand } = this;
    for (const bin of this.search.problem.bins)
      for (const item of constructions.order) {
        const fill = constructions.chain(constructions.patterned([item], budget), constructions.exact([item], budget));
        const alone = demand[item.index] > 0 && !budget.expired() ? fill(emptySheet(bin), demand) : null;
        if (alone?.placed.length)
          this.master.add([
            alone,
            constructions.chain(() => alone, constructions.exact(constructions.order, budget))(emptySheet(bin), demand),
          ]);
      }
  }

  /** Along a sheet's edges a lattice leaves room for odd parts, and how many depends on where it is cut off. */
  private addShiftedLattices(budget: Budget): void {
    const { constructions, demand } = this;
    const { problem, random } = this.search;
    const items = problem.items.filter(
      ({ index, boxFullness }) => demand[index] > 0 && boxFullness < TUNING.firstPlans.boxy,
    );
    if (items.length === 0 || problem.items.length > TUNING.largeOrder.mostKindsOffset) return;
    const topUp = constructions.columns(constructions.order, undefined, { wide: true });
    const ways = problem.bins.flatMap((bin) =>
      items.map((item) => ({ bin, fill: constructions.chain(constructions.variedLattices(item, bin, random), topUp) })),
    );
    while (!budget.expired()) {
      const { bin, fill } = random.pick(ways);
      const sheet = fill(emptySheet(bin), demand);
      if (sheet.placed.length > 0) this.master.add([sheet]);
    }
  }

  /** A fresh sheet, filled first with the parts that are worth most for their area. */
  private fillAtPrices(budget: Budget): void {
    const { constructions, master, demand } = this;
    const { problem, random } = this.search;
    const { leastAreaPower, leastMeritFactor, mostCopies, leans } = TUNING.largeOrder;
    const power = random.between(leastAreaPower, 1);
    const merit = problem.items.map(
      (item) => (master.priceOf(item) / item.area ** power) * random.between(leastMeritFactor, 1),
    );
    const order = problem.items.toSorted((a, b) => merit[b.index] - merit[a.index]);
    const supply = demand.map((count) => Math.min(count, random.pick(mostCopies)));
    const exact = constructions.exact(order, budget, random.pick(leans));
    const first = random.pick([
      constructions.boxes(order),
      constructions.patterned(order.slice(0, 2), budget),
      exact,
      exact,
    ]);
    const sheet = constructions.chain((empty) => first(empty, supply), exact)(
      emptySheet(random.pick(problem.bins)),
      demand,
    );
    if (sheet.placed.length > 0) this.walk(sheet, budget, 0);
  }

  /** Swaps parts on a sheet for dearer ones, and now and then for slightly cheaper ones, to leave a local optimum. */
  private walk(start: Sheet, budget: Budget, progress: number): void {
    const { master, refitter, demand } = this;
    const { problem, random } = this.search;
    const wanted = problem.items.filter(({ index }) => demand[index] > 0);
    const typicalPart = problem.areaOf(start.placed) / start.placed.length;
    let sheet = start;
    let surplus = master.surplusOf(sheet);
    master.add([sheet]);
    for (let step = 0; step < TUNING.largeOrder.stepsPerWalk && !budget.expired(); step++) {
      const added = Array.from({ length: random.pick(TUNING.exchange.given) }, () => random.pick(wanted));
      const out = pickCluster(sheet, random.pick(TUNING.exchange.taken), random);
      const removed = problem.itemsOf(out);
      const gain = sumOf(added, (item) => master.priceOf(item)) - sumOf(removed, (item) => master.priceOf(item));
      const rise = sumOf(added, ({ area }) => area) - sumOf(removed, ({ area }) => area);
      const leastGain = (TUNING.largeOrder.temperature * Math.log(1 - random.next())) / start.placed.length;
      if (Math.max(gain, gain + surplus) <= leastGain || added.some((item) => removed.includes(item))) continue;
      if (problem.areaOf(sheet.placed) + rise > sheet.bin.area) continue;
      const chance = Math.exp(-rise / (TUNING.largeOrder.likelyRise * typicalPart)) + TUNING.largeOrder.leastChance;
      const mayEject = (ejected: Item[]): boolean =>
        gain - sumOf(ejected, (item) => master.priceOf(item)) > leastGain - Math.max(0, surplus);
      const patience = TUNING.largeOrder.firstPatience + TUNING.largeOrder.addedPatience * progress;
      const changed = refitter.refit({ sheet, out, added, mayEject }, chance, patience, budget);
      if (!changed) continue;
      master.add([(sheet = changed.sheet)]);
      surplus = master.surplusOf(sheet);
    }
  }
}
