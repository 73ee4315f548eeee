// One pass slides the parts of a sheet along one direction, so that facing edges end exactly a kerf apart. Clearances
// are difference constraints on the parts' shifts. Joints are added to them one by one, longest first, while they fit.
import { sumOf } from '../../../src-core/collections';
import { shortestSharedEdge, withinBlockLimits } from '../../../src-core/cutting/blocks/blocks';
import {
  distanceAlong,
  distanceOut,
  GAP_TOLERANCE,
  type StraightEdge,
} from '../../../src-core/cutting/blocks/facing-edges';
import { cuttingOf, type CuttingSettings } from '../../../src-core/cutting/settings';
import { type Box, boxHeight, boxWidth, mergeBoxes } from '../../../src-core/geometry/box';
import { boxSearch } from '../../../src-core/geometry/box-search';
import { cosSin, poseMapper } from '../../../src-core/geometry/pose';
import type { Ring } from '../../../src-core/geometry/ring';
import { type Gaps, sheetGaps } from '../../../src-core/job/job';
import type { Placement, SheetLayout } from '../../../src-core/job/layout';
import type { Random } from '../../../src-core/random';
import { freeTravel, PARALLEL } from '../free-travel';
import type { Rating } from '../rating';
import { TUNING } from '../tuning';
import { type Body, bodyOf, boundariesFacing, type Boundary, posedBoundary, surroundings } from './bodies';
import { Joining, type Joint, type SpacingLimit } from './joining';
import { Shifts } from './shifts';

export interface PassOptions {
  degrees: number;
  /** Stands in for the edge of the sheet. */
  room: Box;
  /** Ends by moving everything as far in that direction as it can go. */
  compact: boolean;
  /** From 1, for joints strictly by length. */
  blur: number;
  /** From 1: how much a joint that is there already is preferred. */
  presentWeight: number;
  exchanges: number;
}

export function slideAlong(rating: Rating, sheet: SheetLayout, options: PassOptions, random: Random): SheetLayout {
  return new Pass(rating, sheet, options).run(random);
}

class Pass {
  private readonly settings: CuttingSettings;
  private readonly gaps: Gaps;
  private readonly bodies: Body[];
  /** The index of the sheet itself among the shifts. */
  private readonly ground: number;
  private readonly shifts: Shifts;
  private readonly farthest: number;

  private readonly spacingLimits: SpacingLimit[][];
  private readonly present: Joint[] = [];
  private readonly wanted: Joint[] = [];
  /** For each pair of edges that can be joined, the length that it shares at the present shifts. */
  private readonly contacts: (() => number)[] = [];

  constructor(
    private readonly rating: Rating,
    private readonly sheet: SheetLayout,
    private readonly options: PassOptions,
  ) {
    const { job } = rating;
    const frame = { x: 0, y: 0, rotation: -options.degrees, mirrored: false };
    const toFrame = poseMapper(frame);
    this.settings = cuttingOf(job);
    this.gaps = sheetGaps(job, sheet);
    this.bodies = sheet.placements.map((one, i) =>
      bodyOf(job, rating.partOf(one), { ...one, ...toFrame(one), rotation: one.rotation - options.degrees }, i),
    );
    this.ground = this.bodies.length;
    this.shifts = new Shifts(this.ground + 1);

    this.spacingLimits = this.bodies.map(() => []);
    const meanSide = sumOf(this.bodies, ({ box }) => boxWidth(box) + boxHeight(box)) / (2 * this.ground);
    this.farthest = TUNING.closing.farthestShift * meanSide + this.gaps.spacing;
    const fixed = surroundings(job, rating.stockOf(sheet).stock.form, options.room);
    this.limitToSheet(fixed.map((ring) => posedBoundary(ring, frame).ring));
    this.limitPairs();
  }

  run(random: Random): SheetLayout {
    const { present, wanted, options, shifts } = this;
    const joining = new Joining({
      shifts,
      spacingLimits: this.spacingLimits,
      // Parts nearer than the spacing are valid only as one block.
      binding: this.gaps.spacing > this.settings.kerf ? present.sort((a, b) => b.length - a.length) : [],
      mayMerge: (a, b) => this.mayMerge(a, b),
      sharedLength: () => sumOf(this.contacts, (sharedNow) => sharedNow()),
    });
    const ranked = wanted.map((joint) => {
      const weight = joint.least <= 0 && joint.most >= 0 ? options.presentWeight : 1;
      return { joint, rank: weight * joint.length * options.blur ** random.next() };
    });
    const order = ranked.sort((a, b) => b.rank - a.rank).map(({ joint }) => joint);
    joining.solve(order, options.exchanges, random);
    if (options.compact) shifts.advanceAll(this.ground);
    return { ...this.sheet, placements: this.bodies.map((_, i) => this.shifted(i)) };
  }

  private shifted(index: number): Placement {
    const placement = this.sheet.placements[index];
    const [cos, sin] = cosSin(this.options.degrees);
    const shift = this.shifts.between(this.ground, index);
    return placement.locked ? placement : { ...placement, x: placement.x + cos * shift, y: placement.y + sin * shift };
  }

  private limitToSheet(fixed: Ring[]): void {
    // With no clearance at all, a corner on the edge of the sheet could be taken to be behind it.
    const margin = Math.max(this.gaps.margin, GAP_TOLERANCE / 10);
    this.bodies.forEach(({ ring, box }, i) => {
      const most = this.sheet.placements[i].locked ? 0 : this.farthest;
      this.shifts.limit(this.ground, i, Math.min(most, ...fixed.map((one) => freeTravel(ring, one, margin, box))));
      this.shifts.limit(i, this.ground, Math.min(most, ...fixed.map((one) => freeTravel(one, ring, margin, box))));
    });
  }

  private limitPairs(): void {
    const search = boxSearch(this.bodies);
    const clearance = Math.max(this.gaps.spacing, this.settings.kerf);
    this.bodies.forEach(({ box }, a) => {
      const swept = { ...box, minX: box.minX - 2 * this.farthest, maxX: box.maxX + 2 * this.farthest };
      for (const b of search(swept, clearance + GAP_TOLERANCE))
        if (b > a) this.findJoints(a, b, -this.limitTravel(a, b, clearance), this.limitTravel(b, a, clearance));
    });
  }

  /** Returns how much further `moving` could go than `other` if they were in one block. */
  private limitTravel(moving: number, other: number, clearance: number): number {
    const [own, theirs] = [this.bodies[moving], this.bodies[other]];
    if (own.box.minX > theirs.box.maxX + clearance) return Infinity;
    const travel = (gap: number): number => {
      const between = (a: Boundary, b: Boundary): number =>
        freeTravel(a.ring, b.ring, gap, {
          minY: Math.max(a.box.minY, b.box.minY),
          maxY: Math.min(a.box.maxY, b.box.maxY),
        });
      return Math.min(
        ...boundariesFacing(own, theirs).flatMap((a) => boundariesFacing(theirs, own).map((b) => between(a, b))),
      );
    };
    const spaced = travel(clearance);
    if (spaced === Infinity) return spaced;
    const limit = this.shifts.limit(other, moving, spaced);
    if (clearance === this.settings.kerf || own.edges.length * theirs.edges.length === 0) return spaced;
    const inBlock = Math.max(spaced, travel(this.settings.kerf));
    this.spacingLimits[moving].push({ other, limit, spaced, inBlock });
    this.spacingLimits[other].push({ other: moving, limit, spaced, inBlock });
    return inBlock;
  }

  /** `b` can move between `least` and `most` further than `a`. */
  private findJoints(a: number, b: number, least: number, most: number): void {
    for (const first of this.bodies[a].edges)
      for (const second of this.bodies[b].edges) {
        const [u, v] = [first.along, second.along];
        const skew = Math.abs(u.x * v.y - u.y * v.x) * Math.min(first.length, second.length);
        if (u.x * v.x + u.y * v.y > 0 || skew > GAP_TOLERANCE / 4) continue;
        const excess = distanceOut(first, second.to) - this.settings.kerf;
        const touches = Math.abs(excess) <= 0.75 * GAP_TOLERANCE;
        if (Math.abs(u.y) < PARALLEL) {
          if (touches) this.addSlidingJoint(first, second);
        } else if (touches || Math.abs(u.y) >= TUNING.closing.leastLean) {
          const shift = touches ? 0 : -excess / u.y;
          if (shift > least - GAP_TOLERANCE && shift < most + GAP_TOLERANCE) this.addJoint(first, second, shift);
        }
      }
  }

  private addJoint(first: StraightEdge, second: StraightEdge, shift: number): void {
    const length = overlapOf(first, second, shift);
    if (length < shortestSharedEdge(this.settings.kerf) - GAP_TOLERANCE) return;
    const joint = { first: first.owner, second: second.owner, length, least: shift, most: shift };
    this.wanted.push(joint);
    if (shift === 0) this.present.push(joint);
    this.contacts.push(() =>
      Math.abs(this.shifts.between(first.owner, second.owner) - shift) < GAP_TOLERANCE / 2 ? length : 0,
    );
  }

  /** Edges along the direction of the pass keep their gap, and share more or less of their length. */
  private addSlidingJoint(first: StraightEdge, second: StraightEdge): void {
    const shortest = shortestSharedEdge(this.settings.kerf);
    const [now, full] = [overlapOf(first, second, 0), Math.min(first.length, second.length)];
    const near = distanceAlong(first, second.to);
    const sharing = (least: number, length: number): Joint => {
      const ends = [least - near - second.length, first.length - least - near].map((end) => end * first.along.x);
      return { first: first.owner, second: second.owner, length, least: Math.min(...ends), most: Math.max(...ends) };
    };
    if (now >= shortest - GAP_TOLERANCE) {
      this.present.push(sharing(Math.min(now, shortest + GAP_TOLERANCE), now));
      this.wanted.push(sharing(now / 2 > shortest ? now / 2 : now, now));
    }
    this.contacts.push(() => {
      const length = overlapOf(first, second, this.shifts.between(first.owner, second.owner));
      return length >= shortest - GAP_TOLERANCE ? length : 0;
    });
    if (now > -this.farthest)
      this.wanted.push(sharing(full, Math.max(TUNING.closing.liningUp * full, full - Math.max(0, now))));
  }

  /** Later shifts can still stretch a block past its limit, which the verifier finds. */
  private mayMerge(a: number[], b: number[]): boolean {
    const { settings, rating } = this;
    const measured = settings.longestBlockSide === null ? [] : [...a, ...b];
    const box = mergeBoxes(measured.map((i) => rating.boxOf(this.sheet.placements[i])));
    return withinBlockLimits(settings, a.length + b.length, box);
  }
}

/** The length over which two opposed edges face each other, once `second` has moved by `shift` along x. */
function overlapOf(first: StraightEdge, second: StraightEdge, shift: number): number {
  const near = distanceAlong(first, second.to) + shift * first.along.x;
  return Math.min(first.length, near + second.length) - Math.max(0, near);
}
