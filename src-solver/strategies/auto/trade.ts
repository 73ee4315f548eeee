// Empties sheets by trading parts: from emptier sheets to fuller ones, and from the heap of unplaced parts to any.
// It anneals the sum of squared utilisations, which rewards gathering all the waste on one sheet.
import type { Random } from '../../../src-core/random';
import { type Placed, rightmost } from '../../model/figure';
import type { Item } from '../../model/item';
import { lastSheetIndex, type Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { pickCluster, type Refitter } from './refit';

/** How many parts a trade gives and takes, each entry as likely as the next. */
export const GIVEN = [1, 1, 1, 2, 2, 3];
export const TAKEN = [0, 1, 1, 1, 2, 2, 3];
/** Placing a part outweighs any rearrangement of the same area. */
const PLACING_WORTH = 4;
const PRIORITY_STEP = 1000;
const EMPTIED_WORTH = 1;
/** As shares of a typical part. */
const [TEMPERATURE, LIKELY_RISE] = [0.02, 0.35];
/** The heap always takes a part back, so trades with it can afford to run hotter. */
const HEAP_HEAT = 4;
const POOREST_CHANCE = 0.4;
const LEAST_CHANCE = 0.0003;
const PROPOSALS_PER_CHECK = 8;

interface Slot {
  sheet: Sheet;
  /** Its utilisation. */
  full: number;
  /** Trades must not spread its parts into the offcut. */
  keepsOffcut: boolean;
}

export class Trader {
  private slots: Slot[];
  private readonly heap: Supply;
  private waiting: Item[] = [];
  private readonly worth: number[];
  /** A typical part's share of a sheet, which scales the temperature and the size of a likely gain. */
  private readonly grain: number;
  private value = 0;
  private record = 0;

  /** Each sheet is cut once. */
  constructor(
    private readonly problem: Problem,
    private readonly refitter: Refitter,
    private readonly random: Random,
    sheets: readonly Sheet[],
    heap: Supply,
  ) {
    const offcut = problem.offcutFirst && !heap.some(Boolean) ? sheets[lastSheetIndex(problem, sheets)] : null;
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
    const priorities = [...new Set(problem.items.map(({ part }) => part.priority))].sort((a, b) => a - b);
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
    const temperature = TEMPERATURE * this.grain * (1.05 - maturity);
    const patience = Math.round(8 + 12 * maturity);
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
    const { random, heap, problem } = this;
    const slot = random.pick(this.slots);
    const added = Array.from({ length: random.pick(GIVEN) }, () => random.pick(this.waiting));
    if (added.length > 1 && random.next() < 0.3) added.fill(added[0]);
    if (added.some((item) => added.filter((other) => other === item).length > heap[item.index])) return null;
    const out = pickCluster(slot.sheet, random.pick(TAKEN), random);
    const removed = this.itemsOf(out);
    const worthOf = (items: Item[]): number => items.reduce((sum, { index }) => sum + this.worth[index], 0);
    const full = slot.full + (areaOf(added) - areaOf(removed)) / slot.sheet.bin.area;
    const gain = worthOf(added) - worthOf(removed) + full ** 2 - slot.full ** 2;
    if (gain < HEAP_HEAT * PLACING_WORTH * leastGain || full > 1 + 1e-9 || sameItems(added, removed)) return null;
    const chance = this.chanceOf(full - Math.max(slot.full, 0.4));
    const sheet = this.refitter.refit({ sheet: slot.sheet, out, added }, chance, patience, budget);
    if (!sheet) return null;
    for (const { index } of added) heap[index]--;
    for (const one of out) heap[problem.itemOf(one).index]++;
    Object.assign(slot, { sheet, full });
    return gain;
  }

  private tradeBetweenSheets(leastGain: number, patience: number, budget: Budget): number | null {
    const { random, slots, refitter } = this;
    const poorIndex = random.next() < POOREST_CHANCE ? slots.length - 1 : 1 + random.below(slots.length - 1);
    const [poor, rich] = [slots[poorIndex], slots[random.below(poorIndex)]];
    const given = pickCluster(poor.sheet, random.pick(GIVEN) - (random.next() < 0.05 ? 1 : 0), random);
    const taken = pickCluster(rich.sheet, random.pick(TAKEN), random);
    const [gained, lost] = [this.itemsOf(given), this.itemsOf(taken)];
    const moved = areaOf(gained) - areaOf(lost);
    const [richer, poorer] = [rich.full + moved / rich.sheet.bin.area, poor.full - moved / poor.sheet.bin.area];
    const emptied = given.length === poor.sheet.placed.length && taken.length === 0 && this.allPlaced;
    const gain = richer ** 2 - rich.full ** 2 + poorer ** 2 - poor.full ** 2 + (emptied ? EMPTIED_WORTH : 0);
    if (gain < leastGain || Math.max(richer, poorer) > 1 + 1e-9 || sameItems(gained, lost)) return null;

    const maxX = poor.keepsOffcut ? rightmost(poor.sheet.placed) : undefined;
    // The sheet that ends up fuller is the likelier to refuse, so it is asked first.
    const sides = [
      { slot: rich, full: richer, change: { sheet: rich.sheet, out: taken, added: gained } },
      { slot: poor, full: poorer, change: { sheet: poor.sheet, out: given, added: lost, maxX } },
    ].sort((a, b) => b.full - a.full);
    const first = refitter.refit(sides[0].change, this.chanceOf(sides[0].full - rich.full), patience, budget);
    const second = first && refitter.refit(sides[1].change, 1, patience, budget);
    if (!first || !second) return null;
    Object.assign(sides[0].slot, { sheet: first, full: sides[0].full });
    Object.assign(sides[1].slot, { sheet: second, full: sides[1].full });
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

/** Trading like for like changes nothing, and any other trade with a part on both sides is a smaller one. */
function sameItems(a: Item[], b: Item[]): boolean {
  return a.some((item) => b.includes(item)) || a.length + b.length === 0;
}
