// Shortens a long strip one window at a time. All that lies beyond a window slides along as one block.
import { type Box, boxesMeet } from '../../../src-core/geometry/box';
import { type Placed, placedBox, rightmost } from '../../model/collider';
import { isPinned } from '../../model/plan';
import type { Budget } from '../../search/budget';
import { separate } from '../../search/separator';
import type { Search } from '../strategy';
import { shiftBeyond, type Strip } from './strip';
import { TUNING } from './tuning';
import { followLeader, isFollower, leadRound, type ShareSearch, teamSize } from './zones/teamwork';
import { cutSheet, joinZones, type Share, shareZones, type Zone } from './zones/zones';

const SWEEP = TUNING.sweep;

/** For a strip of one sheet. Its cuts adapt so that most succeed. */
export class Sweep implements ShareSearch {
  readonly name = 'sweep';
  private cut = SWEEP.firstCut;

  constructor(
    private readonly search: Search,
    private readonly strip: Strip,
  ) {}

  /** `goesOn` is asked before each round, and may give the strip another layout. */
  shorten(budget: Budget, goesOn: () => boolean): void {
    const { search, strip } = this;
    const alone = (): void => void (goesOn() && this.round(1, budget, 0));
    if (isFollower(search) && !strip.isAnchored) followLeader(search, this, budget, alone);
    const seconds = Math.max(SWEEP.leastRoundSeconds, SWEEP.secondsPerPart * strip.placed.length);
    while (goesOn() && !budget.expired()) this.round(strip.isAnchored ? 1 : teamSize(search), budget, seconds);
  }

  run({ zones }: Share, _: number, budget: Budget, stretch: Budget): boolean {
    do {
      const gained = this.shortenWindow(this.search.random.pick(zones), budget);
      this.cut = Math.max(SWEEP.leastCut, Math.min(SWEEP.mostCut, this.cut * (gained ? SWEEP.growth : SWEEP.decay)));
    } while (!stretch.expired());
    return true;
  }

  private round(threads: number, budget: Budget, seconds: number): void {
    const { search, strip } = this;
    const { bin, placed } = strip;
    const forThreads = Math.min(threads, Math.floor(placed.length / SWEEP.fewestInZone));
    const count = strip.isAnchored ? 1 : Math.max(forThreads, Math.ceil(placed.length / TUNING.zones.mostInZone));
    const zoned = cutSheet({ bin, count: 1, placed }, { ...bin.room, maxX: strip.right }, count, search.random);
    const shares = shareZones(zoned.zones, threads, search.random).map((zones) => ({ zones, pool: [] }));
    search.problem.engine.meter.charge(10 * placed.length);
    if (threads > 1) leadRound(search, this, shares, budget, seconds);
    else this.run(shares[0], 0, budget, budget.share(1, seconds));
    if (zoned.zones.some(({ gain }) => gain > 0)) strip.keep(joinZones(zoned).placed);
  }

  /** Locked parts and obstacles cannot slide, so with those only the last window is worked on. */
  private shortenWindow(zone: Zone, budget: Budget): boolean {
    const { random, problem } = this.search;
    const { window } = TUNING.strip;
    const { obstacles } = zone.sheet.bin;
    const leftBorder = zone.border.filter((one) => placedBox(one).minX < zone.room.minX);
    const rightBorder = zone.border.filter((one) => placedBox(one).maxX > zone.room.maxX);
    const sorted = zone.placed.toSorted((a, b) => a.x - b.x);
    problem.engine.meter.charge(50 + 3 * sorted.length);
    if (sorted.length === 0 || leftBorder.some((one) => rightBorder.includes(one))) return false;

    const lastStart = Math.max(0, sorted.length - window);
    const anchored = obstacles.length > 0 || isPinned(zone);
    const start = anchored ? lastStart : Math.max(0, Math.min(lastStart, random.below(sorted.length) - window / 2));
    const inside = sorted.slice(start, start + window);
    const left = leftmost(inside);
    const right = start === lastStart ? zone.room.maxX - zone.gain : rightmost(inside);
    const gain = this.cut * (right - left);
    const end = zone.room.maxX - zone.gain - gain;
    const before = sorted.slice(0, start);
    const beyond = shiftBeyond(sorted.slice(start + window), -Infinity, gain);
    const slidBorder = shiftBeyond(rightBorder, -Infinity, zone.gain + gain);

    // A long part may reach across the whole window, and then it has to move with the rest.
    const nearEdge = Math.min(leftmost(beyond), leftmost(slidBorder));
    const reaches = (one: Placed): boolean => placedBox(one).maxX > Math.min(nearEdge, end);
    const crossing = before.filter(reaches);
    if (nearEdge < zone.room.minX || isPinned({ placed: crossing }) || leftBorder.some(reaches)) return false;
    const room: Box = {
      ...zone.room,
      minX: Math.min(left, leftmost(crossing)),
      maxX: Math.min(end, Math.max(right, rightmost(crossing))),
    };
    const still = [...before.filter((one) => !reaches(one)), ...beyond];
    const fixed = [...obstacles, ...leftBorder, ...slidBorder, ...still].filter((one) =>
      boxesMeet(placedBox(one), room),
    );
    const moving = [...crossing, ...shiftBeyond(inside, random.between(left, right), gain)];
    const patience = Math.round(Math.min(SWEEP.mostPatience, SWEEP.patienceTimesCut / this.cut));
    const { placed, overlap } = separate(
      problem.engine,
      { rooms: [room], placed: moving, fixed },
      { patience },
      budget,
    );
    if (overlap > 0) return false;
    zone.placed = [...still, ...placed];
    zone.gain += gain;
    return true;
  }
}

function leftmost(placed: readonly Placed[]): number {
  return placed.reduce((least, { orientation, x }) => Math.min(least, x + orientation.box.minX), Infinity);
}
