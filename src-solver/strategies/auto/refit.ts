// Can a sheet take these parts in place of those? Asks the separator, and remembers the answers for small sheets.
import { distance } from '../../../src-core/geometry/point';
import type { Random } from '../../../src-core/random';
import type { Bin } from '../../model/bin';
import { fitsRoom, type Placed, rightmost } from '../../model/collider';
import type { Item } from '../../model/item';
import { contentsKey, isPinned, type Sheet } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { Inserter } from './insertion';
import { TUNING } from './tuning';

export interface RefitRequest {
  sheet: Sheet;
  out: readonly Placed[];
  added: readonly Item[];
  /** Keeps the parts out of the sheet's offcut. */
  maxX?: number;
  /** Whether the change is still wanted if these parts find no room. */
  mayEject?(items: Item[]): boolean;
}

export interface Refit {
  sheet: Sheet;
  ejected: Item[];
}

interface KnownResult {
  placed: readonly Placed[] | null;
  failures: number;
}

export class Refitter {
  private readonly results = new Map<string, KnownResult>();
  private readonly inserter: Inserter;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.inserter = new Inserter(problem);
  }

  remember({ bin, placed }: Sheet): void {
    const key = this.keyOf(bin, placed);
    if (key) this.results.set(key, { placed, failures: 0 });
  }

  /** A change that is not known to fit is tried only with the given chance. */
  refit(
    { sheet, out, added, maxX, mayEject }: RefitRequest,
    chance: number,
    patience: number,
    budget: Budget,
  ): Refit | null {
    const { problem, random } = this;
    const { bin } = sheet;
    const kept = sheet.placed.filter((one) => !out.includes(one));
    if (added.length === 0) return { sheet: { ...sheet, placed: kept }, ejected: [] };
    const draw = random.next();
    if (draw > chance && kept.length + added.length > TUNING.insertion.mostPartsRemembered) return null;

    const room = { ...bin.room, maxX: maxX ?? bin.room.maxX };
    const focus = out[0] ?? { x: random.between(room.minX, room.maxX), y: random.between(room.minY, room.maxY) };
    const newcomers: Placed[] = [];
    for (const item of added.toSorted((a, b) => b.grossArea - a.grossArea)) {
      const choices = item.collider.choices.filter((choice) => fitsRoom(choice, room, problem.engine.touch));
      if (choices.length === 0) return null;
      const { x, y } = out[newcomers.length] ?? focus;
      newcomers.push({ orientation: random.pick(choices), x, y });
    }
    const key = this.keyOf(bin, [...kept, ...newcomers]);
    const known = (key && this.results.get(key)) || { placed: null, failures: 0 };
    if (known.placed && rightmost(known.placed) <= (maxX ?? Infinity))
      return { sheet: { ...sheet, placed: known.placed }, ejected: [] };
    if (draw > chance / (1 + TUNING.insertion.failureWeight * known.failures)) return null;

    const { neighbourhood, mostKindsTurning, turnChance } = TUNING.insertion;
    const insertion = this.inserter.insert(
      {
        bin: { ...bin, room },
        kept,
        newcomers,
        focus,
        neighbourhood,
        mayEject: (ejected) => !!mayEject?.(problem.itemsOf(ejected)),
      },
      { patience, turning: problem.items.length <= mostKindsTurning ? turnChance : 0 },
      budget,
    );
    known.failures++;
    if (this.results.size >= TUNING.insertion.mostResults) this.results.clear();
    if (key) this.results.set(key, known);
    if (!insertion) return null;
    const result = {
      sheet: { ...sheet, placed: insertion.placed },
      ejected: problem.itemsOf(insertion.ejected),
    };
    this.remember(result.sheet);
    return result;
  }

  private keyOf(bin: Bin, placed: readonly Placed[]): string | null {
    this.problem.engine.meter.charge(10 + placed.length);
    return placed.length > TUNING.insertion.mostPartsRemembered || isPinned({ placed })
      ? null
      : contentsKey(bin, placed);
  }
}

/** A few parts to take off a sheet: any one, and others that are mostly its neighbours. */
export function pickCluster({ placed }: Pick<Sheet, 'placed'>, count: number, random: Random): Placed[] {
  const { mostRivals, rivalShare } = TUNING.exchange;
  const picked: Placed[] = [];
  for (let tries = 0; picked.length < count && tries < 2 * count && placed.length > 0; tries++) {
    let one = random.pick(placed);
    for (let rivals = picked.length > 0 ? Math.min(mostRivals, placed.length * rivalShare) : 0; rivals >= 1; rivals--) {
      const other = random.pick(placed);
      if (other !== picked[0] && distance(other, picked[0]) < distance(one, picked[0])) one = other;
    }
    if (!one.locked && !picked.includes(one)) picked.push(one);
  }
  return picked;
}
