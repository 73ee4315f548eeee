// Large orders are cut from a few layouts, many times each. A linear programme prices the parts, and the search looks
// for layouts whose parts are worth more than the sheet costs.
import { sumOf } from '../../../../src-core/collections';
import type { Item } from '../../../model/item';
import { emptySheet, isPinned, type Plan, type Sheet, sheetCount, stockLeft } from '../../../model/plan';
import type { Problem, Supply } from '../../../model/problem';
import { construct } from '../../../placement/construct';
import type { Budget } from '../../../search/budget';
import type { Search } from '../../strategy';
import { pickCluster, type Refitter } from '../refit';
import { splitRepeats } from '../sheet-search';
import type { Starts } from '../starts';
import { GIVEN, TAKEN } from '../trade';
import { PatternBook } from './pattern-book';

const MOST_KINDS = 120;
const ROUNDS = 10;
/** Of each round, for sheets filled from nothing. */
const FRESH_SHARE = 0.15;
/** As shares of a typical part's price, and of its area. */
const [TEMPERATURE, LIKELY_RISE] = [0.03, 0.25];
const STEPS_PER_WALK = 300;

export function isLargeOrder(problem: Problem, plan: Plan): boolean {
  const sheets = sheetCount(plan);
  const parts = plan.reduce((sum, { count, placed }) => sum + count * placed.length, 0);
  const kinds = problem.remaining().filter(Boolean).length;
  if (problem.items.length > MOST_KINDS || problem.bins.some(({ roll }) => roll)) return false;
  return (sheets >= Math.max(4, 3 * kinds) && parts >= 6 * sheets) || (sheets >= 20 && parts >= 20 * kinds);
}

export class LargeOrder {
  private readonly book: PatternBook;
  /** Sheets with locked parts stay out of the programme. */
  private readonly pinned: Plan;
  private readonly demand: Supply;

  constructor(
    private readonly search: Search,
    private readonly starts: Starts,
    private readonly refitter: Refitter,
    plan: Plan,
  ) {
    const { problem } = search;
    this.pinned = plan.filter(isPinned);
    this.demand = problem.remaining(this.pinned);
    this.book = new PatternBook(problem, this.demand, stockLeft(problem, this.pinned));
    this.book.add(plan);
  }

  /** Returns the last plan: the sheets to leave as they are, and the odd ones that trading may yet improve. */
  run(known: Sheet[], budget: Budget): { bulk: Plan; rest: Plan } {
    const { search, book } = this;
    book.add(known);
    this.addRegularPatterns(budget.share(0.2));
    let rounded = this.offer();
    for (let round = 0; round < ROUNDS; round++) {
      const stretch = budget.share(1 / (ROUNDS - round));
      if (stretch.expired()) break;
      for (const filling = stretch.share(FRESH_SHARE); !filling.expired();) this.fillAtPrices(filling);
      while (!stretch.expired() && book.inUse.length > 0)
        this.walk(search.random.pick(book.inUse), stretch, budget.progress());
      book.add(search.best() ?? []);
      rounded = this.offer();
    }
    return rounded;
  }

  private offer(): { bulk: Plan; rest: Plan } {
    const { problem } = this.search;
    const plan = construct(problem, [...this.pinned, ...this.book.roundOff()], this.starts.scanline());
    this.search.offer(plan);
    return splitRepeats(plan);
  }

  private addRegularPatterns(budget: Budget): void {
    const { starts, demand } = this;
    for (const bin of this.search.problem.bins)
      for (const item of starts.order) {
        const fill = starts.chain(starts.patterned([item], budget), starts.exact([item], budget));
        const alone = demand[item.index] > 0 && !budget.expired() ? fill(emptySheet(bin), demand) : null;
        if (alone?.placed.length)
          this.book.add([
            alone,
            starts.chain(() => alone, starts.exact(starts.order, budget))(emptySheet(bin), demand),
          ]);
      }
  }

  /** A fresh sheet, filled first with the parts that are worth most for their area. */
  private fillAtPrices(budget: Budget): void {
    const { starts, book, demand } = this;
    const { problem, random } = this.search;
    const power = random.between(0.6, 1);
    const merit = problem.items.map((item) => (book.priceOf(item) / item.area ** power) * random.between(0.85, 1));
    const order = problem.items.toSorted((a, b) => merit[b.index] - merit[a.index]);
    const supply = demand.map((count) => Math.min(count, random.pick([2, 4, 8, Infinity, Infinity])));
    const exact = starts.exact(order, budget, random.pick([1e-4, 1, 1e4]));
    const first = random.pick([starts.boxes(order), starts.patterned(order.slice(0, 2), budget), exact, exact]);
    const sheet = starts.chain((empty) => first(empty, supply), exact)(emptySheet(random.pick(problem.bins)), demand);
    if (sheet.placed.length > 0) this.walk(sheet, budget, 0);
  }

  /** Swaps parts on a sheet for dearer ones, and now and then for slightly cheaper ones, to get out of a rut. */
  private walk(start: Sheet, budget: Budget, maturity: number): void {
    const { book, refitter, demand } = this;
    const { problem, random } = this.search;
    const wanted = problem.items.filter(({ index }) => demand[index] > 0);
    const grain = problem.areaOf(start.placed) / start.placed.length;
    let sheet = start;
    let surplus = book.surplusOf(sheet);
    book.add([sheet]);
    for (let step = 0; step < STEPS_PER_WALK && !budget.expired(); step++) {
      const added = Array.from({ length: random.pick(GIVEN) }, () => random.pick(wanted));
      const out = pickCluster(sheet, random.pick(TAKEN), random);
      const removed = out.map((one) => problem.itemOf(one));
      const gain = sumOf(added, (item) => book.priceOf(item)) - sumOf(removed, (item) => book.priceOf(item));
      const rise = sumOf(added, ({ area }) => area) - sumOf(removed, ({ area }) => area);
      const leastGain = (TEMPERATURE * Math.log(random.next() + 1e-12)) / start.placed.length;
      if (Math.max(gain, gain + surplus) <= leastGain || added.some((item) => removed.includes(item))) continue;
      if (problem.areaOf(sheet.placed) + rise > sheet.bin.area) continue;
      const chance = Math.exp(-rise / (LIKELY_RISE * grain)) + 0.01;
      const mayShed = (shed: Item[]): boolean =>
        gain - sumOf(shed, (item) => book.priceOf(item)) > leastGain - Math.max(0, surplus);
      const changed = refitter.refit({ sheet, out, added, mayShed }, chance, 10 + 20 * maturity, budget);
      if (!changed) continue;
      book.add([(sheet = changed.sheet)]);
      surplus = book.surplusOf(sheet);
    }
  }
}
