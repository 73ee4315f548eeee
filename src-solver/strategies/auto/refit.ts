// Can a sheet take these parts in place of those? Asks the separator, and remembers the answers for small sheets.
import { type Box, boxesMeet, mergeBoxes } from '../../../src-core/geometry/box';
import { distance, type Point } from '../../../src-core/geometry/point';
import type { Random } from '../../../src-core/random';
import type { Bin } from '../../model/bin';
import { fitsRoom, type Placed, placedBox } from '../../model/figure';
import type { Item } from '../../model/item';
import { contentsKey, type Sheet } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { separate } from '../../search/separator';

export interface Change {
  sheet: Sheet;
  out: readonly Placed[];
  added: readonly Item[];
  /** Keeps the parts out of the sheet's offcut. */
  maxX?: number;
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
const [TURN_CHANCE, MOST_KINDS_TURNING] = [0.2, 30];
/** On a crowded sheet only this many parts around the change may move. */
const NEIGHBOURHOOD = 100;

export class Refitter {
  private readonly verdicts = new Map<string, Verdict>();

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {}

  remember({ bin, placed }: Sheet): void {
    const key = this.keyOf(bin, placed);
    if (key) this.verdicts.set(key, { placed, failures: 0 });
  }

  /** The changed sheet, or null. A change that is not known to fit is tried only with the given chance. */
  refit({ sheet, out, added, maxX }: Change, chance: number, patience: number, budget: Budget): Sheet | null {
    const { problem, random } = this;
    const { bin } = sheet;
    const kept = sheet.placed.filter((one) => !out.includes(one));
    if (added.length === 0) return { ...sheet, placed: kept };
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
    if (verdict.placed) return { ...sheet, placed: verdict.placed };
    if (draw > chance / (1 + FAILURE_WEIGHT * verdict.failures)) return null;

    verdict.placed = this.settle({ ...bin, room }, kept, newcomers, focus, patience, budget);
    verdict.failures++;
    if (this.verdicts.size >= MOST_VERDICTS) this.verdicts.clear();
    if (key) this.verdicts.set(key, verdict);
    return verdict.placed && { ...sheet, placed: verdict.placed };
  }

  private keyOf(bin: Bin, placed: readonly Placed[]): string | null {
    this.problem.catalogue.charge(10 + placed.length);
    return placed.length > MOST_PARTS_REMEMBERED || placed.some(({ locked }) => locked)
      ? null
      : contentsKey(bin, placed);
  }

  private settle(
    bin: Bin,
    kept: Placed[],
    newcomers: Placed[],
    focus: Point,
    patience: number,
    budget: Budget,
  ): Placed[] | null {
    const { catalogue } = this.problem;
    let [near, far, room] = [kept, [] as Placed[], bin.room];
    if (kept.length > 1.5 * NEIGHBOURHOOD) {
      const byDistance = kept
        .map((one) => ({ one, away: distance(one, focus) }))
        .sort((a, b) => a.away - b.away)
        .map(({ one }) => one);
      [near, far] = [byDistance.slice(0, NEIGHBOURHOOD), byDistance.slice(NEIGHBOURHOOD)];
      room = within(bin.room, mergeBoxes([...near, ...newcomers].map(placedBox)));
      catalogue.charge(5 * kept.length);
    }
    const fixed = [...bin.obstacles, ...far].filter((one) => boxesMeet(placedBox(one), room));
    const crowd = { rooms: [room], placed: [...near, ...newcomers], fixed, newcomers: newcomers.length };
    const { placed, overlap } = separate(
      catalogue,
      crowd,
      { patience, turning: this.problem.items.length <= MOST_KINDS_TURNING ? TURN_CHANCE : 0 },
      budget,
    );
    return overlap === 0 ? [...far, ...placed] : null;
  }
}

function within(room: Box, box: Box): Box {
  return {
    minX: Math.max(room.minX, box.minX),
    minY: Math.max(room.minY, box.minY),
    maxX: Math.min(room.maxX, box.maxX),
    maxY: Math.min(room.maxY, box.maxY),
  };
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
