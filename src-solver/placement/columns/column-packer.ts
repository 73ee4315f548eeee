// Best-fit placement on upright columns. It needs no no-fit polygons, so its cost does not grow with the square of the
// kinds of part, and it fills holes and remnants as it does anything else. It wastes about a column beside each part.
import { sumOf } from '../../../src-core/collections';
import { type Box, boxesMeet, boxWidth } from '../../../src-core/geometry/box';
import type { Bin } from '../../model/bin';
import { fitsRoom, type Orientation, type Placed, placedBox, rightmost } from '../../model/collider';
import type { Item } from '../../model/item';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import { ROUNDING } from '../../tolerances';
import { BlockGrid } from './block-grid';
import { PositionSearch } from './position-search';
import { spansOf } from './profile';
import { ProfileCache } from './profile-cache';

/** How the next part and its position are chosen. A position's merit is the share of the outline in contact. */
export interface FitRule {
  /** How many kinds of part compete, of the first in the order that still fit. */
  kinds: number;
  /** How far past its leftmost position a part looks, in its own lengths. */
  depth: number;
  /** The merit lost by lying one part's size further right than it must. */
  leftward: number;
  /** The merit of being e times as large. */
  larger: number;
}

export interface FillOptions {
  rule?: FitRule;
  /** The part of the bin's room that may be filled. */
  room?: Box;
  /** Parts that may take any angle are tried at more of them. */
  wide?: boolean;
  expired?: () => boolean;
  /** May change the rule. */
  onPlaced?: () => void;
}

/** Each part in turn goes to its leftmost position. */
const LEFTMOST: FitRule = { kinds: 1, depth: 0, leftward: 10, larger: 0 };

const MOST_COLUMNS = 6000;
/** A roll is filled in sections of this many columns. */
const SECTION_COLUMNS = 3000;
/** Gaps below this share of the smallest part's size count as filled. */
const LEAST_GAP = 0.02;
/** With more kinds than this, a run of kinds that do not fit makes the packer pass over some of the next. */
const KINDS_ALL_TRIED = 120;
const STEPS_PER_LOOK_UP = 8;

/** One for all packers, since each fill starts afresh. */
const grid = new BlockGrid();

interface Candidate {
  item: Item;
  searches: PositionSearch[];
}

interface Position {
  search: PositionSearch;
  column: number;
  y: number;
  merit: number;
}

/** A room cut into columns. Parts start in the first `starts` of them. */
interface Section {
  room: Box;
  columns: number;
  starts: number;
}

export class ColumnPacker {
  private readonly pitch: number;
  private readonly longest: number;
  private readonly leastGap: number;
  private readonly profiles: ProfileCache;

  /** The columns are so narrow that they waste about one part in `fineness` of the room. */
  constructor(
    private readonly problem: Problem,
    private readonly bin: Bin,
    fineness: number,
  ) {
    const { items, spacing } = problem;
    const sizes = items.map(({ grossArea }) => Math.sqrt(grossArea) + spacing);
    const total = (power: number): number => sumOf(items, ({ demand, index }) => (demand || 1) * sizes[index] ** power);
    const lengths = items.map(({ collider }) => Math.max(...collider.wideChoices.map(({ box }) => boxWidth(box))));
    this.longest = lengths.reduce((most, length) => Math.max(most, length));
    const extent = bin.roll ? 2 * this.longest : boxWidth(bin.room);
    const columns = Math.min(MOST_COLUMNS, Math.ceil((extent * fineness * total(1)) / total(2)));
    this.pitch = extent / columns;
    this.leastGap = LEAST_GAP * sizes.reduce((least, size) => Math.min(least, size));
    this.profiles = new ProfileCache(problem.engine, this.pitch);
  }

  /** Adds as many of each item as fit and `supply` allows. Those early in `order` go first. */
  fill(sheet: Sheet, order: readonly Item[], supply: Readonly<Supply>, options: FillOptions = {}): Sheet {
    const { bin, pitch } = this;
    const { room = bin.room, expired } = options;
    const { minX, maxX } = room;
    const placed = [...sheet.placed];
    const left = [...supply];
    const wanted = order.filter((item) => left[item.index] > 0 && this.problem.choicesOn(item, bin).length > 0);
    const starts = bin.roll ? SECTION_COLUMNS : MOST_COLUMNS;
    const overhang = Math.ceil(this.longest / pitch);
    for (let x = minX; x < maxX && wanted.some(({ index }) => left[index] > 0); x += starts * pitch) {
      const columns = Math.min(starts + overhang, Math.floor((maxX - x + this.problem.engine.touch) / pitch));
      this.fillSection(
        { room: { ...room, minX: x, maxX: x + columns * pitch }, columns, starts },
        placed,
        wanted,
        left,
        options,
      );
      if (expired?.() || x > Math.max(rightmost(placed), rightmost(bin.obstacles))) break;
    }
    return { ...sheet, placed };
  }

  private fillSection(section: Section, placed: Placed[], order: Item[], left: Supply, options: FillOptions): void {
    const { problem, bin, pitch } = this;
    const { rule = LEFTMOST, expired } = options;
    grid.reset(section.columns, section.room.minY, section.room.maxY, this.leastGap);
    for (const one of [...bin.obstacles, ...placed]) this.occupy(section, one);
    let spare = bin.roll ? Infinity : bin.area * (1 + ROUNDING) - problem.areaOf(placed);
    let candidates: Candidate[] = [];
    let [next, misses] = [0, 0];
    const skipping = Math.max(0, order.length / KINDS_ALL_TRIED - 1) / KINDS_ALL_TRIED;
    while (!expired?.()) {
      grid.refresh();
      let best: (Position & { item: Item }) | undefined;
      const fitting: Candidate[] = [];
      const consider = (candidate: Candidate): boolean => {
        const { item } = candidate;
        const position = left[item.index] > 0 && item.area <= spare && this.bestPosition(candidate, rule);
        if (!position) return false;
        fitting.push(candidate);
        const merit = position.merit + (rule.larger * Math.log(item.grossArea)) / 2;
        if (!best || merit > best.merit) best = { ...position, merit, item };
        return true;
      };
      candidates.forEach(consider);
      for (; fitting.length < rule.kinds && next < order.length; next++) {
        const item = order[next];
        if (best && item.part.priority < best.item.part.priority) break;
        if (left[item.index] <= 0) continue;
        misses = consider({
          item,
          searches: this.searchesOf(item.collider[options.wide ? 'wideChoices' : 'choices'], section),
        })
          ? 0
          : misses + 1;
        next += Math.floor(misses * skipping);
      }
      problem.engine.meter.charge(20 + grid.takeSteps() / STEPS_PER_LOOK_UP);
      if (!best) return;
      const { search, column, y, item } = best;
      const { orientation, profile } = search;
      grid.occupy(profile.spans, column, profile.columns, y);
      placed.push({ orientation, x: section.room.minX + column * pitch - orientation.box.minX, y });
      left[item.index]--;
      spare -= item.area;
      candidates = fitting;
      options.onPlaced?.();
    }
  }

  private searchesOf(choices: Orientation[], { room, columns, starts }: Section): PositionSearch[] {
    const fits = (orientation: Orientation): boolean => fitsRoom(orientation, room, this.problem.engine.touch);
    return choices.filter(fits).map((orientation) => {
      const profile = this.profiles.of(orientation);
      const end = Math.min(starts, columns - profile.columns + 1);
      return new PositionSearch(grid, orientation, profile, room, end);
    });
  }

  private bestPosition({ item, searches }: Candidate, { depth, leftward }: FitRule): Position | undefined {
    const perColumn = (leftward * this.pitch) / Math.sqrt(item.grossArea);
    let best: Position | undefined;
    let leastEnd = Infinity;
    for (const search of searches) {
      const { columns, probes } = search.profile;
      search.visit(Math.round(depth * columns), (column, y) => {
        const end = column + columns;
        leastEnd = Math.min(leastEnd, end);
        const merit = grid.columns.blockedShare(probes, column, y) - perColumn * end;
        if (!best || merit > best.merit) best = { search, column, y, merit };
      });
    }
    return best && { ...best, merit: best.merit + perColumn * leastEnd };
  }

  /** For a part that need not start on a column's edge. */
  private occupy({ room, columns }: Section, one: Placed): void {
    if (!boxesMeet(placedBox(one), room)) return;
    const left = room.minX;
    const { engine } = this.problem;
    const { pitch } = this;
    const { minX, maxX } = placedBox(one);
    const first = Math.max(0, Math.floor((minX + engine.touch / 2 - left) / pitch));
    const count = Math.min(columns, Math.ceil((maxX - engine.touch / 2 - left) / pitch)) - first;
    if (count <= 0) return;
    const polygon = engine.collisions.polygonOf(one.orientation);
    grid.occupy(spansOf(polygon, one.orientation.box, left + first * pitch - one.x, pitch, count), first, count, one.y);
    engine.meter.charge(100 + 3 * count);
  }
}
