import { usesCommonLines } from '../cutting/settings';
import { type Box, boxAround, growBox } from '../geometry/box';
import { boxSearch } from '../geometry/box-search';
import type { LabelSpot } from '../geometry/label-spot';
import { pathBox } from '../geometry/path';
import { distance } from '../geometry/point';
import type { Pose } from '../geometry/pose';
import { gapsFor } from '../job/job';
import type { Placement, SheetLayout } from '../job/layout';
import { stockShape } from '../job/stock';
import { type SheetFault, type SheetProbe, verifyTolerance } from '../job/verify';
import type { PartGroup } from './part-group';
import type { EditRules } from './rules';

export interface Obstacle {
  /** Among the sheet's placements. */
  index: number;
  placement: Placement;
  box: Box;
  core?: LabelSpot;
}

/** Lets rounding pass when a part is exactly as large as its sheet. */
const EXACT_FIT = 1e-7;
/** Cores whose centres are nearer than this share of their radii overlap for certain. */
const CORES_OVERLAP = 0.9;

/** One sheet as the parts in hand meet it. Nothing counts as legal unless the verifier says so. */
export class SheetJudge {
  readonly rules: EditRules;
  readonly spacing: number;
  /** How far the verifier lets a distance fall short. */
  readonly tolerance: number;
  /** The parts in the way: all but those ignored. */
  readonly others: Obstacle[];
  private readonly search: ReturnType<typeof boxSearch>;
  private readonly usable: Box;
  /** With common lines, the gap that two parts need depends on the whole of their block. */
  private readonly amongAll: SheetProbe | null;

  constructor(
    readonly group: PartGroup,
    readonly sheet: SheetLayout,
    ignored: number[] = [],
  ) {
    const { rules, lead } = group;
    const { spacing, margin } = gapsFor(rules.job, rules.part(lead.part));
    const form = rules.job.stock.find(({ id }) => id === sheet.stock)?.form;
    const passedOver = new Set(ignored);
    this.rules = rules;
    this.spacing = spacing;
    this.tolerance = form ? verifyTolerance(form) : 0;
    this.others = sheet.placements.flatMap((placement, index) =>
      passedOver.has(index) ? [] : { index, placement, box: rules.boxOf(placement) },
    );
    this.search = boxSearch(this.others);
    this.usable = form ? growBox(pathBox(stockShape(form, Infinity).outline), -margin) : boxAround([]);
    this.amongAll = usesCommonLines(rules.job) ? rules.verifier.probeSheet(sheet, ignored) : null;
  }

  /** The other parts whose boxes come within `reach` of this one. */
  near(box: Box, reach: number): Obstacle[] {
    return this.search(box, reach).map((i) => this.others[i]);
  }

  /** Most trials fail, so the verifier sees only the neighbours, the likeliest clash first. */
  fits(pose: Pose): boolean {
    const { rules } = this;
    return this.group.membersAt(pose).every((member) => {
      const own = rules.coreOf(member);
      const near = this.near(rules.boxOf(member), this.spacing)
        .map((other) => {
          other.core ??= rules.coreOf(other.placement);
          return { other, apart: distance(other.core, own) / (other.core.radius + own.radius) };
        })
        .sort((a, b) => a.apart - b.apart);
      if (near[0]?.apart < CORES_OVERLAP) return false;
      return (this.amongAll ?? this.probe(near.map(({ other }) => other))).fits(member);
    });
  }

  /** What is wrong at this pose, as far as the member that brings the count to `enough`. */
  faults(pose: Pose, enough = Infinity): SheetFault[] {
    const found: SheetFault[] = [];
    for (const member of this.group.membersAt(pose)) {
      found.push(...(this.amongAll?.faults(member) ?? this.faultsNear(member)));
      if (found.length >= enough) break;
    }
    return found;
  }

  /** Whether the sheet and the parts on it are of the group's material. */
  suitsMaterial(): boolean {
    return !this.probe(this.others.slice(0, 1))
      .faults(this.group.lead)
      .some(({ kind }) => kind === 'material');
  }

  /** The positions that keep the group's box within the margins, or null if it is too large at this angle. */
  range(pose: Pose): Box | null {
    const box = this.group.boxAt({ ...pose, x: 0, y: 0 });
    const { usable } = this;
    const [minX, minY] = [usable.minX - box.minX, usable.minY - box.minY];
    const [maxX, maxY] = [usable.maxX - box.maxX, usable.maxY - box.maxY];
    return maxX - minX > -EXACT_FIT && maxY - minY > -EXACT_FIT ? { minX, minY, maxX, maxY } : null;
  }

  private faultsNear(member: Placement): SheetFault[] {
    const near = this.near(this.rules.boxOf(member), this.spacing);
    return this.probe(near)
      .faults(member)
      .map((fault) => ({ ...fault, placements: fault.placements.map((i) => near[i].index) }));
  }

  private probe(among: Obstacle[]): SheetProbe {
    return this.rules.verifier.probeSheet({ ...this.sheet, placements: among.map(({ placement }) => placement) });
  }
}
