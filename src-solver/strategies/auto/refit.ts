// Can a sheet take these parts in place of those? Asks the separator, and remembers the answers for small sheets.
import { distance } from '../../../src-core/geometry/point';
import type { Random } from '../../../src-core/random';
import type { Bin } from '../../model/bin';
import { fitsRoom, type Placed, rightmost } from '../../model/figure';
import type { Item } from '../../model/item';
import { contentsKey, isPinned, type Sheet } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { Settler } from './settle';

export interface Change {
  sheet: Sheet;
  out: readonly Placed[];
  added: readonly Item[];
  /** Keeps the parts out of the sheet's offcut. */
  maxX?: number;
  /** Whether the change is still wanted if these parts find no room. */
  mayShed?(items: Item[]): boolean;
}

export interface Refit {
  sheet: Sheet;
  shed: Item[];
}

interface Verdict {
  placed: readonly Placed[] | null;
  failures: number;
}

/** Larger sheets never meet the same set of parts twice. */
const MOST_PARTS_REMEMBERED = 40;
const MOST_VERDICTS = 30_000;
/** How much each failure lowers the chance that the same parts are tried again. */
const FAILURE_WEIGHT = 0.4;

export class Refitter {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly settler: Settler;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.settler = new Settler(problem);
  }

  remember({ bin, placed }: Sheet): void {
    const key = this.keyOf(bin, placed);
    if (key) this.verdicts.set(key, { placed, failures: 0 });
  }

  /** A change that is not known to fit is tried only with the given chance. */
  refit({ sheet, out, added, maxX, mayShed }: Change, chance: number, patience: number, budget: Budget): Refit | null {
    const { problem, random } = this;
    const { bin } = sheet;
    const kept = sheet.placed.filter((one) => !out.includes(one));
    if (added.length === 0) return { sheet: { ...sheet, placed: kept }, shed: [] };
    const draw = random.next();
    if (draw > chance && kept.length + added.length > MOST_PARTS_REMEMBERED) return null;

    const room = { ...bin.room, maxX: maxX ?? bin.room.maxX };
    const focus = out[0] ?? { x: random.between(room.minX, room.maxX), y: random.between(room.minY, room.maxY) };
    const newcomers: Placed[] = [];
    for (const item of added.toSorted((a, b) => b.grossArea - a.grossArea)) {
      const choices = item.figure.choices.filter((choice) => fitsRoom(choice, room, problem.catalogue.touch));
      if (choices.length === 0) return null;
      const { x, y } = out[newcomers.length] ?? focus;
      newcomers.push({ orientation: random.pick(choices), x, y });
    }
    const key = this.keyOf(bin, [...kept, ...newcomers]);
    const verdict = (key && this.verdicts.get(key)) || { placed: null, failures: 0 };
    if (verdict.placed && rightmost(verdict.placed) <= (maxX ?? Infinity))
      return { sheet: { ...sheet, placed: verdict.placed }, shed: [] };
    if (draw > chance / (1 + FAILURE_WEIGHT * verdict.failures)) return null;

    const settled = this.settler.settle({ bin: { ...bin, room }, kept, newcomers, focus }, patience, budget);
    verdict.failures++;
    if (this.verdicts.size >= MOST_VERDICTS) this.verdicts.clear();
    if (key) this.verdicts.set(key, verdict);
    if (!settled) return null;
    const result = {
      sheet: { ...sheet, placed: settled.placed },
      shed: settled.shed.map((one) => problem.itemOf(one)),
    };
    if (result.shed.length > 0 && !mayShed?.(result.shed)) return null;
    this.remember(result.sheet);
    return result;
  }

  private keyOf(bin: Bin, placed: readonly Placed[]): string | null {
    this.problem.catalogue.charge(10 + placed.length);
    return placed.length > MOST_PARTS_REMEMBERED || isPinned({ placed }) ? null : contentsKey(bin, placed);
  }
}

/** A few parts to take off a sheet: any one, and others that are mostly its neighbours. */
export function pickCluster({ placed }: Sheet, count: number, random: Random): Placed[] {
  const picked: Placed[] = [];
  for (let tries = 0; picked.length < count && tries < 2 * count && placed.length > 0; tries++) {
    let one = random.pick(placed);
    for (let rivals = picked.length > 0 ? Math.min(60, placed.length / 4) : 0; rivals >= 1; rivals--) {
      const other = random.pick(placed);
      if (other !== picked[0] && distance(other, picked[0]) < distance(one, picked[0])) one = other;
    }
    if (!one.locked && !picked.includes(one)) picked.push(one);
  }
  return picked;
}
