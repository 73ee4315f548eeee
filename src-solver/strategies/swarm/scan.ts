// The paper's scanning placement: columns from left to right, each from the bottom up, to the first place that is free.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Bin } from '../../model/bin';
import type { Orientation, Placed } from '../../model/collider';
import type { Item } from '../../model/item';
import type { Sheet } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';

/** `column` and `height` give the lower left corner of the part's box, from that of the room. */
export interface ScanPosition {
  placed: Placed;
  column: number;
  height: number;
}

/** One way of telling where parts overlap. */
export interface Surface {
  /** Starts a sheet on which these already lie. */
  reset(fixed: readonly Placed[]): void;
  /** The least height above the room's floor at which the orientation is free in this column, or -1. */
  lowest(orientation: Orientation, column: number): number;
  /** How closely it would be surrounded there, by parts and the sheet's borders. */
  contact(place: ScanPosition): number;
  add(place: ScanPosition): void;
}

/** Copies of a part that follow each other in a sequence. */
export interface Batch {
  item: Item;
  copies: number;
}

export class Scanner {
  private readonly choices: Orientation[][];

  constructor(
    private readonly problem: Problem,
    private readonly bin: Bin,
    private readonly pitch: number,
    private readonly surface: Surface,
  ) {
    this.choices = problem.items.map((item) => problem.choicesOn(item, bin));
  }

  /** Adds the parts in order, passing over those that no longer fit. */
  fill(sheet: Sheet, batches: readonly Batch[], budget: Budget): Sheet {
    const placed = [...sheet.placed];
    this.surface.reset([...this.bin.obstacles, ...placed]);
    const reached = new Map<Orientation, number>();
    const earliest = new Map<Item, number>();
    let room = this.bin.roll ? Infinity : this.bin.area - this.problem.areaOf(placed);
    for (const { item, copies } of batches)
      for (let copy = 0; copy < copies && earliest.get(item) !== Infinity && item.area <= room * (1 + 1e-9); copy++) {
        if (budget.expired()) return { ...sheet, placed };
        const options = this.firstPlaces(item, startOf(item, earliest), reached);
        earliest.set(item, options[0]?.column ?? Infinity);
        if (options.length === 0) break;
        const chosen = this.closest(options);
        this.surface.add(chosen);
        placed.push(chosen.placed);
        room -= item.area;
      }
    return { ...sheet, placed };
  }

  /** In the first column that has any. `reached` is the column up to which each is known to have no place. */
  private firstPlaces(item: Item, start: number, reached: Map<Orientation, number>): ScanPosition[] {
    const { surface, pitch } = this;
    const { room } = this.bin;
    const places: ScanPosition[] = [];
    let latest = Infinity;
    for (const orientation of this.choices[item.index]) {
      const { box } = orientation;
      const last = Math.min(latest, (boxWidth(room) - boxWidth(box) + this.problem.engine.touch) / pitch);
      let column = Math.max(start, reached.get(orientation) ?? 0);
      let height = -1;
      while (column <= last && (height = surface.lowest(orientation, column)) < 0) column++;
      reached.set(orientation, column);
      if (height < 0) continue;
      const placed = { orientation, x: room.minX + column * pitch - box.minX, y: room.minY + height - box.minY };
      places.push({ placed, column, height });
      latest = column;
    }
    return places.filter(({ column }) => column === latest);
  }

  private closest(places: ScanPosition[]): ScanPosition {
    if (places.length === 1) return places[0];
    const contacts = places.map((place) => this.surface.contact(place));
    return places[contacts.indexOf(Math.max(...contacts))];
  }
}

/** A piece starts where the furthest piece that is smaller in area, length and width was placed. */
function startOf(item: Item, earliest: Map<Item, number>): number {
  const { box } = item.collider.choices[0];
  let start = 0;
  for (const [other, column] of earliest) {
    if (column <= start || column === Infinity || other.area > item.area) continue;
    const { box: otherBox } = other.collider.choices[0];
    if (boxWidth(otherBox) <= boxWidth(box) && boxHeight(otherBox) <= boxHeight(box)) start = column;
  }
  return start;
}
