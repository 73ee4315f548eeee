// Finds sheets that parts fill with no waste at all, which local search seldom finds.
import { type Box, boxHeight, boxWidth } from '../../../../src-core/geometry/box';
import type { Bin } from '../../../model/bin';
import type { Placed } from '../../../model/collider';
import { contentsKey, type Sheet, sheetCount } from '../../../model/plan';
import type { Supply } from '../../../model/problem';
import { construct, type Fill, takeRepeats } from '../../../placement/construct';
import type { Budget } from '../../../search/budget';
import { separate } from '../../../search/separator';
import { EXACT_FILL } from '../../../tolerances';
import type { Search } from '../../strategy';
import { TUNING } from '../tuning';
import { CornerSearch } from './corners';
import { glueTilings } from './glue';
import { type Tile, tilesOf } from './tiles';

/** The best set of exactly filled sheets found. For a roll, or one part-filled sheet, it fills the shortest length. */
export function findExactFits(search: Search, bin: Bin, stock: number): Sheet[] {
  const { problem } = search;
  if (bin.obstacles.length > 0 || problem.items.length > TUNING.exactFits.mostKinds) return [];
  const supply = problem.remaining(problem.pinned);
  const tiles = tilesOf(problem, bin);
  const areas = new Map(tiles.map(({ item, area }) => [item.index, area]));
  const total = supply.reduce((sum, count, index) => sum + count * (areas.get(index) ?? 0), 0);
  const allTiles = supply.every((count, index) => count === 0 || areas.has(index));
  const sheets = total / (boxWidth(bin.room) * boxHeight(bin.room));
  if (total === 0 || (sheets < 1 - EXACT_FILL && !allTiles)) return [];
  const room = sheets < 1 - EXACT_FILL ? { ...bin.room, maxX: bin.room.minX + total / boxHeight(bin.room) } : bin.room;
  const promising = allTiles && Math.abs(sheets - Math.round(sheets)) < EXACT_FILL && Math.round(sheets) > 0;
  const budget = promising
    ? search.budget.share(TUNING.exactFits.promisingShare, TUNING.exactFits.promisingSeconds)
    : search.budget.share(TUNING.exactFits.passingShare, 1);
  return new Tiler(search, bin, room, tiles, supply, Math.min(stock, Math.max(1, Math.floor(sheets + EXACT_FILL)))).run(
    budget,
  );
}

/** Offers plans that begin with parts fitted edge to edge, for when they were cut from a sheet smaller than this one. */
export function offerAssemblies(search: Search, bin: Bin, finish: Fill): void {
  const { problem, random } = search;
  const supply = problem.remaining(problem.pinned);
  const parts = supply.reduce((sum, count) => sum + count);
  const tiles =
    bin.roll || bin.obstacles.length > 0 || parts > TUNING.exactFits.mostAssembled ? [] : tilesOf(problem, bin);
  if (tiles.length === 0 || sheetCount(search.best() ?? []) + Number(!problem.placesAll(search.best() ?? [])) !== 2)
    return;
  const corners = new CornerSearch(problem, tiles, bin.room, random);
  const budget = search.budget.share(TUNING.exactFits.passingShare, 1);
  let mostArea = 0;
  for (let tries = 0; tries < TUNING.exactFits.assembliesPerPair * parts ** 2 && !budget.expired(); tries++) {
    const assembly = corners.assemble(supply);
    if (problem.areaOf(assembly) <= mostArea) continue;
    mostArea = problem.areaOf(assembly);
    const { placed, overlap } = separate(
      problem.engine,
      { rooms: [bin.room], placed: assembly, fixed: [] },
      TUNING.exactFits.evenOut,
      budget,
    );
    if (overlap === 0) search.offer(construct(problem, [...problem.pinned, { bin, count: 1, placed }], finish));
  }
}

class Tiler {
  private readonly found = new Map<string, Sheet>();
  private best: Sheet[] = [];

  constructor(
    private readonly search: Search,
    private readonly bin: Bin,
    private readonly room: Box,
    private readonly tiles: Tile[],
    private readonly supply: Supply,
    private readonly goal: number,
  ) {}

  /** Each round keeps some of the sheets found and searches what they leave, which is a far smaller puzzle. */
  run(budget: Budget): Sheet[] {
    const { problem, random, thread } = this.search;
    const corners = new CornerSearch(problem, this.tiles, this.room, random);
    const { keepChance, roundsBeforeGlue, glueShare, cornerSteps } = TUNING.exactFits;
    const glued = new Set<string>();
    for (let round = 0; !this.solved && !budget.expired(); round++) {
      const kept = round % 3 === 1 ? this.best : this.combine().filter(() => random.next() < keepChance);
      const left = [...this.supply];
      for (const { placed, count } of kept) takeRepeats(problem, placed, left, count);
      const known = this.found.size;
      // Every other thread starts on corners, so that both searches get under way at once.
      if (!glued.has(left.join()) && (thread.index % 2 === 0 || round > roundsBeforeGlue)) {
        glued.add(left.join());
        for (const placed of glueTilings(problem, this.tiles, left, this.room, budget.share(glueShare))) {
          this.record(placed, budget);
          if (this.solved) break;
        }
      }
      if (this.solved || this.found.size > known) continue;
      const result = corners.attempt(left, cornerSteps * (1 + (round & -round)), budget);
      if (typeof result !== 'string') this.record(result, budget);
      else if (result === 'impossible' && this.found.size === 0) break;
    }
    return this.best;
  }

  private get solved(): boolean {
    return sheetCount(this.best) >= this.goal;
  }

  private record(tiling: Placed[], budget: Budget): void {
    const key = contentsKey(this.bin, tiling);
    if (this.found.has(key)) return;
    // The separator confirms the fit, and evens out rounding in the drawings.
    const room = this.bin.roll ? { ...this.room, maxX: this.room.maxX * (1 + EXACT_FILL) } : this.bin.room;
    const task = { rooms: [room], placed: tiling, fixed: [] };
    const { placed, overlap } = separate(this.search.problem.engine, task, TUNING.exactFits.evenOut, budget);
    if (overlap > 0) return;
    const sheet = { bin: this.bin, count: 1, placed };
    this.found.set(key, sheet);
    const { mostCombinations, combinedSheets } = TUNING.exactFits;
    for (let tries = 0; tries < Math.min(mostCombinations, combinedSheets / this.found.size); tries++)
      this.combine(sheet);
  }

  /** A random set of the sheets found that the parts can supply together. */
  private combine(...first: Sheet[]): Sheet[] {
    const { problem, random } = this.search;
    const left = [...this.supply];
    const chosen: Sheet[] = [];
    const others = random.shuffle([...this.found.values()]);
    for (const sheet of [...first, ...(random.next() < TUNING.exactFits.fromBestChance ? this.best : []), ...others]) {
      const count = takeRepeats(problem, sheet.placed, left, this.goal - sheetCount(chosen));
      if (count > 0) chosen.push({ ...sheet, count });
    }
    problem.engine.meter.charge(20 * others.length);
    if (sheetCount(chosen) > sheetCount(this.best)) this.best = chosen;
    return chosen;
  }
}
