// Empties sheets by exchanging parts: from emptier sheets to fuller ones, and from the pool of unplaced parts to any.
// It anneals the sum of squared utilisations, which rewards gathering all the waste on one sheet.
import type { Random } from '../../../src-core/random';
import { rightmost } from '../../model/collider';
import type { Item } from '../../model/item';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { ROUNDING } from '../../tolerances';
import { pickCluster, type RefitRequest, type Refitter } from './refit';
import { TUNING } from './tuning';

const NO_GAIN = 1e-12;

/** One side of an exchange. */
export interface SheetChange {
  before: Sheet;
  after: Sheet;
}

interface OpenSheet {
  sheet: Sheet;
  /** Its utilisation. */
  full: number;
  /** Exchanges must not spread its parts into the offcut. */
  keepsOffcut: boolean;
}

export class ExchangeSearch {
  /** Is told of every exchange between two sheets. */
  onExchange?: (sides: SheetChange[]) => void;
  private slots: OpenSheet[];
  private readonly pool: Supply;
  private waiting: Item[] = [];
  private readonly worth: number[];
  /** A typical part's share of a sheet, which scales the temperature and the size of a likely gain. */
  private readonly typicalPart: number;
  private value = 0;
  private record = 0;

  /** Each sheet is cut once. Exchanges keep the offcut of `offcut`, if that is one of them. */
  constructor(
    private readonly problem: Problem,
    private readonly refitter: Refitter,
    private readonly random: Random,
    sheets: readonly Sheet[],
    pool: Supply,
    offcut?: Sheet,
  ) {
    this.slots = sheets.map((sheet) => ({
      sheet,
      full: problem.areaOf(sheet.placed) / sheet.bin.area,
      keepsOffcut: sheet === offcut,
    }));
    sheets.forEach((sheet) => refitter.remember(sheet));
    this.pool = [...pool];
    const parts = sheets.reduce((sum, { placed }) => sum + placed.length, 0);
    this.typicalPart =
      parts > 0 ? this.slots.reduce((sum, { full }) => sum + full, 0) / parts : TUNING.exchange.usualPart;
    const meanArea = sheets.reduce((sum, { bin }) => sum + bin.area, 0) / sheets.length;
    const { priorities } = problem;
    const step = TUNING.exchange.priorityStep ** Math.min(1, TUNING.exchange.fullSteps / priorities.length);
    this.worth = problem.items.map(
      ({ part, area }) => (TUNING.exchange.placingWorth * area * step ** priorities.indexOf(part.priority)) / meanArea,
    );
    this.tidy();
  }

  get sheets(): Sheet[] {
    return this.slots.map(({ sheet }) => sheet).filter(({ placed }) => placed.length > 0);
  }

  get allPlaced(): boolean {
    return this.waiting.length === 0;
  }

  get canExchange(): boolean {
    return this.slots.length > (this.allPlaced ? 1 : 0);
  }

  /** Calls `onRecord` at each state better than all before. `progress` runs from 0 to 1 over the whole search. */
  run(budget: Budget, progress: number, onRecord: () => void, done = (): boolean => false): void {
    const { random } = this;
    const temperature =
      this.typicalPart *
      TUNING.exchange.firstTemperature ** (1 - progress) *
      TUNING.exchange.lastTemperature ** progress;
    const patience = Math.round(TUNING.exchange.firstPatience + TUNING.exchange.addedPatience * progress);
    while (this.canExchange && !done() && !budget.expired())
      for (let proposal = 0; proposal < TUNING.exchange.proposalsPerCheck && this.canExchange; proposal++) {
        const leastGain = temperature * Math.log(1 - random.next());
        const fromPool = !this.allPlaced && (this.slots.length === 1 || random.next() < TUNING.exchange.poolChance);
        const gain = fromPool
          ? this.exchangeWithPool(leastGain, patience, budget)
          : this.exchangeBetweenSheets(leastGain, patience, budget);
        this.problem.engine.meter.charge(10);
        if (gain === null) continue;
        this.tidy();
        this.value += gain;
        if (this.value <= this.record + NO_GAIN) continue;
        this.record = this.value;
        onRecord();
      }
  }

  private exchangeWithPool(leastGain: number, patience: number, budget: Budget): number | null {
    const { random, pool } = this;
    const slot = random.pick(this.slots);
    const added = Array.from({ length: random.pick(TUNING.exchange.given) }, () => random.pick(this.waiting));
    if (added.length > 1 && random.next() < TUNING.exchange.copiesChance) added.fill(added[0]);
    if (added.some((item) => added.filter((other) => other === item).length > pool[item.index])) return null;
    const out = pickCluster(slot.sheet, random.pick(TUNING.exchange.taken), random);
    const removed = this.problem.itemsOf(out);
    const worthOf = (items: Item[]): number => items.reduce((sum, { index }) => sum + this.worth[index], 0);
    const fullWithout = (ejected: Item[]): number =>
      slot.full + (areaOf(added) - areaOf(removed) - areaOf(ejected)) / slot.sheet.bin.area;
    const gainWithout = (ejected: Item[]): number =>
      worthOf(added) - worthOf(removed) - worthOf(ejected) + fullWithout(ejected) ** 2 - slot.full ** 2;
    const least = TUNING.exchange.poolHeat * TUNING.exchange.placingWorth * leastGain;
    const mayEject = (ejected: Item[]): boolean => isWorthwhile(gainWithout(ejected), least);
    if (gainWithout([]) < least || fullWithout([]) > 1 + ROUNDING || sameItems(added, removed)) return null;
    const chance = this.chanceOf(fullWithout([]) - Math.max(slot.full, TUNING.exchange.easyUtilisation));
    const refit = this.refitter.refit({ sheet: slot.sheet, out, added, mayEject }, chance, patience, budget);
    if (!refit) return null;
    const gain = gainWithout(refit.ejected);
    for (const { index } of added) pool[index]--;
    for (const { index } of [...removed, ...refit.ejected]) pool[index]++;
    Object.assign(slot, { sheet: refit.sheet, full: fullWithout(refit.ejected) });
    return gain;
  }

  private exchangeBetweenSheets(leastGain: number, patience: number, budget: Budget): number | null {
    const { random, slots, refitter } = this;
    const emptierIndex =
      random.next() < TUNING.exchange.emptiestChance ? slots.length - 1 : 1 + random.below(slots.length - 1);
    const [emptier, fuller] = [slots[emptierIndex], slots[random.below(emptierIndex)]];
    const given = pickCluster(
      emptier.sheet,
      random.pick(TUNING.exchange.given) - (random.next() < TUNING.exchange.oneFewerChance ? 1 : 0),
      random,
    );
    const taken = pickCluster(fuller.sheet, random.pick(TUNING.exchange.taken), random);
    const sides = [
      { slot: fuller, out: taken, added: this.problem.itemsOf(given) },
      { slot: emptier, out: given, added: this.problem.itemsOf(taken) },
    ];
    const mereRelabelling =
      fuller.sheet.bin === emptier.sheet.bin && sides.every(({ slot, out }) => out.length === slot.sheet.placed.length);
    if (mereRelabelling || sameItems(sides[0].added, sides[1].added)) return null;
    const moved = areaOf(sides[0].added) - areaOf(sides[1].added);
    const fullness = (slot: OpenSheet, toFuller: number): number =>
      slot.full + (slot === fuller ? toFuller : -toFuller) / slot.sheet.bin.area;
    // The sheet that ends up fuller is the likelier to refuse, so it is asked first. What it ejects goes to the other.
    const [first, second] = fullness(fuller, moved) >= fullness(emptier, moved) ? sides : sides.reverse();
    const movedWithout = (ejected: Item[]): number => moved + (first.slot === fuller ? -1 : 1) * areaOf(ejected);
    const emptied = given.length === emptier.sheet.placed.length && taken.length === 0 && this.allPlaced;
    const gainWithout = (ejected: Item[]): number =>
      fullness(fuller, movedWithout(ejected)) ** 2 -
      fuller.full ** 2 +
      fullness(emptier, movedWithout(ejected)) ** 2 -
      emptier.full ** 2 +
      (emptied && ejected.length === 0 ? TUNING.exchange.emptiedWorth : 0);
    if (gainWithout([]) < leastGain || fullness(first.slot, moved) > 1 + ROUNDING) return null;

    const changeOf = ({ slot, out, added }: typeof first): RefitRequest => ({
      sheet: slot.sheet,
      out,
      added,
      maxX: slot.keepsOffcut ? rightmost(slot.sheet.placed) : undefined,
    });
    const mayEject = (ejected: Item[]): boolean => isWorthwhile(gainWithout(ejected), leastGain);
    const chance = this.chanceOf(fullness(first.slot, moved) - fuller.full);
    const one = refitter.refit({ ...changeOf(first), mayEject }, chance, patience, budget);
    const other =
      one && refitter.refit(changeOf({ ...second, added: [...second.added, ...one.ejected] }), 1, patience, budget);
    if (!one || !other) return null;
    const gain = gainWithout(one.ejected);
    this.onExchange?.([
      { before: first.slot.sheet, after: one.sheet },
      { before: second.slot.sheet, after: other.sheet },
    ]);
    Object.assign(first.slot, { sheet: one.sheet, full: fullness(first.slot, movedWithout(one.ejected)) });
    Object.assign(second.slot, { sheet: other.sheet, full: fullness(second.slot, movedWithout(one.ejected)) });
    return gain;
  }

  /** Small gains are the ones likely to fit. */
  private chanceOf(rise: number): number {
    return Math.max(TUNING.exchange.leastChance, Math.exp(-rise / (TUNING.exchange.likelyRise * this.typicalPart)));
  }

  private tidy(): void {
    this.waiting = this.problem.items.filter(({ index }) => this.pool[index] > 0);
    this.slots = this.slots
      .filter(({ sheet }) => sheet.placed.length > 0 || !this.allPlaced)
      .sort((a, b) => Number(a.keepsOffcut) - Number(b.keepsOffcut) || b.full - a.full);
  }
}

function areaOf(items: Item[]): number {
  return items.reduce((sum, { area }) => sum + area, 0);
}

/** No gain at all means that the parts ejected are those just added. */
function isWorthwhile(gain: number, leastGain: number): boolean {
  return gain >= leastGain && Math.abs(gain) > NO_GAIN;
}

/** Exchanging like for like changes nothing, and any other exchange with a part on both sides is a smaller one. */
function sameItems(a: Item[], b: Item[]): boolean {
  return a.some((item) => b.includes(item)) || a.length + b.length === 0;
}
