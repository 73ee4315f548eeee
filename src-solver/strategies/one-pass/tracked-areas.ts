// Which orientations' free areas are watched while a sheet fills.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Bin } from '../../model/bin';
import type { Orientation, Placed } from '../../model/collider';
import type { Item } from '../../model/item';
import type { Problem } from '../../model/problem';
import { FreeArea } from './free-area';

/** Cells across a typical no-fit polygon. With 12 the layouts were a little worse, and with 24 no better. */
const CELLS_ACROSS = 16;
const MOST_KEPT = 400;

/** For one bin. It is kept from sheet to sheet, since each free area remembers its no-fit polygons. */
export class TrackedAreas {
  private readonly kept = new Map<Orientation, FreeArea>();
  private watched = new Set<FreeArea>();
  private readonly typicalSize: number;

  constructor(
    private readonly problem: Problem,
    private readonly bin: Bin,
    private readonly most: number,
  ) {
    const sizes = problem.items.map(({ collider }) => sizeOf(collider.choices[0])).sort((a, b) => a - b);
    this.typicalSize = sizes[sizes.length >> 1];
  }

  /** Starts a sheet for these items, smallest first. Where they are too many, an even spread stands for them all. */
  watch(items: readonly Item[]): void {
    const all = items.flatMap((item) => this.problem.choicesOn(item, this.bin));
    const count = Math.min(this.most, all.length);
    if (this.kept.size > MOST_KEPT) this.kept.clear();
    this.watched = new Set(
      Array.from({ length: count }, (_, k) => this.areaOf(all[Math.floor((k * all.length) / count)])),
    );
    for (const area of this.watched) area.reset();
  }

  /** The free areas that are not empty, largest first. */
  read(blockers: readonly Placed[], waiting: (item: Item) => boolean): FreeArea[] {
    const wanted = [...this.watched].filter((area) => waiting(this.problem.itemOf(area)));
    const areas = wanted.length > 0 ? wanted : [...this.watched];
    for (const area of areas) area.catchUp(blockers);
    return areas.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  }

  private areaOf(orientation: Orientation): FreeArea {
    const cellSide = (sizeOf(orientation) + this.typicalSize) / CELLS_ACROSS;
    const area = this.kept.get(orientation) ?? new FreeArea(this.problem.engine, orientation, this.bin.room, cellSide);
    this.kept.set(orientation, area);
    return area;
  }
}

function sizeOf({ box }: Orientation): number {
  return Math.sqrt(boxWidth(box) * boxHeight(box));
}
