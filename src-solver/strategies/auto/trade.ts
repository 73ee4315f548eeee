// Empties sheets by trading parts: from emptier sheets to fuller ones, and from the heap of unplaced parts to any.
// It anneals the sum of squared utilisations, which rewards gathering all the waste on one sheet.
import type { Random } from '../../../src-core/random';
import { type Placed, rightmost } from '../../model/figure';
import type { Item } from '../../model/item';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { type Change, pickCluster, type Refitter } from './refit';

/** How many parts a trade gives and takes, each entry as likely as the next. */
export const GIVEN = [1, 1, 1, 2, 2, 3];
export const TAKEN = [0, 1, 1, 1, 2, 2, 3];
/** Placing a part outweighs any rearrangement of the same area. */
const PLACING_WORTH = 4;
const PRIORITY_STEP = 1000;
const EMPTIED_WORTH = 1;
/** As shares of a typical part. */
const [FIRST_TEMPERATURE, LAST_TEMPERATURE, LIKELY_RISE] = [0.03, 0.003, 0.6];
/** The heap always takes a part back, so trades with it can afford to run hotter. */
const HEAP_HEAT = 4;
const POOREST_CHANCE = 0.5;
const LEAST_CHANCE = 0.0003;
const PROPOSALS_PER_CHECK = 8;

/** One side of a trade. */
export interface Exchange {
  before: Sheet;
  after: Sheet;
}

interface Slot {
  sheet: Sheet;
  /** Its utilisation. */
  full: number;
  /** Trades must not spread its parts into the offcut. */
  keepsOffcut: boolean;
}

export class Trader {
  /** Is told of every trade between two sheets. */
  onTrade?: (sides: Exchange[]) => void;
  private slots: Slot[];
  private readonly heap: Supply;
  private waiting: Item[] = [];
  private readonly worth: number[];
  /** A typical part's share of a sheet, which scales the temperature and the size of a likely gain. */
  private readonly grain: number;
  private value = 0;
  private record = 0;

  /** Each sheet is cut once. Trades keep the offcut of `offcut`, if that is one of them. */
  constructor(
    private readonly problem: Problem,
    private readonly refitter: Refitter,
    private readonly random: Random,
    sheets: readonly Sheet[],
    heap: Supply,
    offcut?: Sheet,
  ) {
    this.slots = sheets.map((sheet) => ({
      sheet,
      full: problem.areaOf(sheet.placed) / sheet.bin.area,
      keepsOffcut: sheet === offcut,
    }));
    sheets.forEach((sheet) => refitter.remember(sheet));
    this.heap = [...heap];
    const parts = sheets.reduce((sum, { placed }) => sum + placed.length, 0);
    this.grain = parts > 0 ? this.slots.reduce((sum, { full }) => sum + full, 0) / parts : 0.1;
    const meanArea = sheets.reduce((sum, { bin }) => sum + bin.area, 0) / sheets.length;
    const { priorities } = problem;
    const step = PRIORITY_STEP ** Math.min(1, 4 / priorities.length);
    this.worth = problem.items.map(
      ({ part, area }) => (PLACING_WORTH * area * step ** priorities.indexOf(part.priority)) / meanArea,
    );
    this.tidy();
  }

  get sheets(): Sheet[] {
    return this.slots.map(({ sheet }) => sheet).filter(({ placed }) => placed.length > 0);
  }

  get allPlaced(): boolean {
    return this.waiting.length === 0;
  }

  get canTrade(): boolean {
    return this.slots.length > (this.allPlaced ? 1 : 0);
  }

  /** Calls `onRecord` at each state better than all before. `maturity` runs from 0 to 1 over the whole search. */
  run(budget: Budget, maturity: number, onRecord: () => void, done = (): boolean => false): void {
    const { random } = this;
    const temperature = this.grain * FIRST_TEMPERATURE ** (1 - maturity) * LAST_TEMPERATURE ** maturity;
    const patience = Math.round(6 + 9 * maturity);
    while (this.canTrade && !done() && !budget.expired())
      for (let proposal = 0; proposal < PROPOSALS_PER_CHECK && this.canTrade; proposal++) {
        const leastGain = temperature * Math.log(random.next() + 1e-12);
        const fromHeap = !this.allPlaced && (this.slots.length === 1 || random.next() < 0.5);
        const gain = fromHeap
          ? this.tradeWithHeap(leastGain, patience, budget)
          : this.tradeBetweenSheets(leastGain, patience, budget);
        this.problem.catalogue.charge(10);
        if (gain === null) continue;
        this.tidy();
        this.value += gain;
        if (this.value <= this.record + 1e-12) continue;
        this.record = this.value;
        onRecord();
      }
  }

  private tradeWithHeap(leastGain: number, patience: number, budget: Budget): number | null {
    const { random, heap } = this;
    const slot = random.pick(this.slots);
    const added = Array.from({ length: random.pick(GIVEN) }, () => random.pick(this.waiting));
    if (added.length > 1 && random.next() < 0.3) added.fill(added[0]);
    if (added.some((item) => added.filter((other) => other === item).length > heap[item.index])) return null;
    const out = pickCluster(slot.sheet, random.pick(TAKEN), random);
    const removed = this.itemsOf(out);
    const worthOf = (items: Item[]): number => items.reduce((sum, { index }) => sum + this.worth[index], 0);
    const fullWithout = (shed: Item[]): number =>
      slot.full + (areaOf(added) - areaOf(removed) - areaOf(shed)) / slot.sheet.bin.area;
    const gainWithout = (shed: Item[]): number =>
      worthOf(added) - worthOf(removed) - worthOf(shed) + fullWithout(shed) ** 2 - slot.full ** 2;
    const least = HEAP_HEAT * PLACING_WORTH * leastGain;
    const mayShed = (shed: Item[]): boolean => isWorthwhile(gainWithout(shed), least);
    if (gainWithout([]) < least || fullWithout([]) > 1 + 1e-9 || sameItems(added, removed)) return null;
    const chance = this.chanceOf(fullWithout([]) - Math.max(slot.full, 0.4));
    const refit = this.refitter.refit({ sheet: slot.sheet, out, added, mayShed }, chance, patience, budget);
    if (!refit) return null;
    const gain = gainWithout(refit.shed);
    for (const { index } of added) heap[index]--;
    for (const { index } of [...removed, ...refit.shed]) heap[index]++;
    Object.assign(slot, { sheet: refit.sheet, full: fullWithout(refit.shed) });
    return gain;
  }

  private tradeBetweenSheets(leastGain: number, patience: number, budget: Budget): number | null {
    const { random, slots, refitter } = this;
    const poorIndex = random.next() < POOREST_CHANCE ? slots.length - 1 : 1 + random.below(slots.length - 1);
    const [poor, rich] = [slots[poorIndex], slots[random.below(poorIndex)]];
    const given = pickCluster(poor.sheet, random.pick(GIVEN) - (random.next() < 0.05 ? 1 : 0), random);
    const taken = pickCluster(rich.sheet, random.pick(TAKEN), random);
    const sides = [
      { slot: rich, out: taken, added: this.itemsOf(given) },
      { slot: poor, out: given, added: this.itemsOf(taken) },
    ];
    const mereRelabelling =
      rich.sheet.bin === poor.sheet.bin && sides.every(({ slot, out }) => out.length === slot.sheet.placed.length);
    if (mereRelabelling || sameItems(sides[0].added, sides[1].added)) return null;
    const moved = areaOf(sides[0].added) - areaOf(sides[1].added);
    const fullness = (slot: Slot, toRich: number): number =>
      slot.full + (slot === rich ? toRich : -toRich) / slot.sheet.bin.area;
    // The sheet that ends up fuller is the likelier to refuse, so it is asked first. What it sheds goes to the other.
    const [first, second] = fullness(rich, moved) >= fullness(poor, moved) ? sides : sides.reverse();
    const movedWithout = (shed: Item[]): number => moved + (first.slot === rich ? -1 : 1) * areaOf(shed);
    const emptied = given.length === poor.sheet.placed.length && taken.length === 0 && this.allPlaced;
    const gainWithout = (shed: Item[]): number =>
      fullness(rich, movedWithout(shed)) ** 2 -
      rich.full ** 2 +
      fullness(poor, movedWithout(shed)) ** 2 -
      poor.full ** 2 +
      (emptied && shed.length === 0 ? EMPTIED_WORTH : 0);
    if (gainWithout([]) < leastGain || fullness(first.slot, moved) > 1 + 1e-9) return null;

    const changeOf = ({ slot, out, added }: typeof first): Change => ({
      sheet: slot.sheet,
      out,
      added,
      maxX: slot.keepsOffcut ? rightmost(slot.sheet.placed) : undefined,
    });
    const mayShed = (shed: Item[]): boolean => isWorthwhile(gainWithout(shed), leastGain);
    const chance = this.chanceOf(fullness(first.slot, moved) - rich.full);
    const one = refitter.refit({ ...changeOf(first), mayShed }, chance, patience, budget);
    const other =
      one && refitter.refit(changeOf({ ...second, added: [...second.added, ...one.shed] }), 1, patience, budget);
    if (!one || !other) return null;
    const gain = gainWithout(one.shed);
    this.onTrade?.([
      { before: first.slot.sheet, after: one.sheet },
      { before: second.slot.sheet, after: other.sheet },
    ]);
    Object.assign(first.slot, { sheet: one.sheet, full: fullness(first.slot, movedWithout(one.shed)) });
    Object.assign(second.slot, { sheet: other.sheet, full: fullness(second.slot, movedWithout(one.shed)) });
    return gain;
  }

  /** Small gains are the ones likely to fit. */
  private chanceOf(rise: number): number {
    return Math.max(LEAST_CHANCE, Math.exp(-rise / (LIKELY_RISE * this.grain)));
  }

  private itemsOf(placed: Placed[]): Item[] {
    return placed.map((one) => this.problem.itemOf(one));
  }

  private tidy(): void {
    this.waiting = this.problem.items.filter(({ index }) => this.heap[index] > 0);
    this.slots = this.slots
      .filter(({ sheet }) => sheet.placed.length > 0 || !this.allPlaced)
      .sort((a, b) => Number(a.keepsOffcut) - Number(b.keepsOffcut) || b.full - a.full);
  }
}

function areaOf(items: Item[]): number {
  return items.reduce((sum, { area }) => sum + area, 0);
}

/** No gain at all means that the parts shed are those just added. */
function isWorthwhile(gain: number, leastGain: number): boolean {
  return gain >= leastGain && Math.abs(gain) > 1e-12;
}

/** Trading like for like changes nothing, and any other trade with a part on both sides is a smaller one. */
function sameItems(a: Item[], b: Item[]): boolean {
  return a.some((item) => b.includes(item)) || a.length + b.length === 0;
}
