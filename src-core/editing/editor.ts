// Hand edits. Each gives a new layout in which the edited parts are legal, or says why not. An edit to a sheet that is
// cut several times holds for every copy; where two counts differ, the copies that change become a sheet of their own.
import { boxHeight, boxWidth } from '../geometry/box';
import type { Point } from '../geometry/point';
import { normaliseDegrees } from '../geometry/pose';
import type { Layout, Placement } from '../job/layout';
import { indicesOf, type Spot, takeOff, withPlacements } from './bookkeeping';
import { type Edit, type Refusal, refusalOf } from './edit';
import { PartGroup } from './part-group';
import { type Destination, moveToSheet, placeLeftOver } from './placing';
import { pushHome, pushUntilContact } from './push';
import { EditRules } from './rules';
import { SheetJudge } from './sheet-judge';
import { firstWithRoom, slideToLegal } from './slide';
import { jumpGap } from './snap';
import { anglesAhead, flipped, forbiddenText } from './turning';

export type { Destination, Edit };

/** Each `wanted` and each result is a pose of the spot's first part. Its followers move with it. */
export class LayoutEditor extends EditRules {
  groupAt(layout: Layout, spot: Spot): PartGroup {
    const { placements } = layout.sheets[spot.sheet];
    return new PartGroup(
      this,
      indicesOf(spot).map((index) => placements[index]),
    );
  }

  judgeOf(layout: Layout, spot: Spot): SheetJudge {
    return new SheetJudge(this.groupAt(layout, spot), layout.sheets[spot.sheet], indicesOf(spot));
  }

  /** Puts the parts down at `wanted`, or at the nearest legal place. */
  drop(layout: Layout, spot: Spot, wanted: Placement): Edit {
    return this.change(layout, spot, (judge, old) => slideToLegal(judge, wanted, { known: [old] }) ?? noRoom(judge));
  }

  /** Exactly at `wanted`, or not at all. */
  put(layout: Layout, spot: Spot, wanted: Placement): Edit {
    return this.change(layout, spot, (judge) => {
      const [fault] = judge.faults(wanted, 1);
      return forbidden(judge, wanted) ?? (fault ? { ...refusalOf(fault), wanted } : wanted);
    });
  }

  nudge(layout: Layout, spot: Spot, by: Point): Edit {
    return this.change(
      layout,
      spot,
      (judge, old) => pushUntilContact(judge, old, by) ?? jumpGap(judge, old, by) ?? noFurther(judge),
    );
  }

  /** Along an axis, until the parts meet a neighbour or the margin. */
  push(layout: Layout, spot: Spot, way: Point): Edit {
    return this.change(layout, spot, (judge, old) => pushHome(judge, old, way) ?? noFurther(judge));
  }

  /** By exactly `degrees` counter-clockwise, in place. */
  turn(layout: Layout, spot: Spot, degrees: number): Edit {
    return this.change(layout, spot, (judge, old) => inPlace(judge, judge.group.turnedTo(old, old.rotation + degrees)));
  }

  /** By `degrees` counter-clockwise, or on to the next allowed angle that has room in place. */
  rotate(layout: Layout, spot: Spot, degrees: number): Edit {
    return this.change(layout, spot, (judge, old) => {
      const at = (angle: number): Placement => judge.group.turnedTo(old, angle);
      const angles = anglesAhead(judge.group, old, degrees);
      const found = firstWithRoom(judge, angles, at, (wanted) => reachOfTurn(judge, wanted));
      return found ?? inPlace(judge, at(angles[0] ?? old.rotation + degrees));
    });
  }

  flip(layout: Layout, spot: Spot): Edit {
    return this.change(layout, spot, (judge, old) => inPlace(judge, flipped(judge.group, old)));
  }

  takeOff(layout: Layout, sheet: number, indices: number[]): { layout: Layout } | Refusal {
    const refused = this.lockOn(layout, sheet, indices);
    return refused ? { refused } : this.checked(layout, { layout: takeOff(layout, sheet, indices) });
  }

  moveToSheet(layout: Layout, spot: Spot, to: Destination): Edit {
    return moveToSheet(this, layout, spot, to);
  }

  placeLeftOver(layout: Layout, part: number, to: Destination, near?: Point): Edit {
    return placeLeftOver(this, layout, part, to, near);
  }

  private change(layout: Layout, spot: Spot, find: (judge: SheetJudge, old: Placement) => Placement | Refusal): Edit {
    const refused = this.lockOn(layout, spot.sheet, indicesOf(spot));
    if (refused) return { refused };
    const judge = this.judgeOf(layout, spot);
    const found = find(judge, judge.group.lead);
    if ('refused' in found) return found;
    const edited = withPlacements(layout, spot, judge.group.membersAt(found));
    return this.checked(layout, { layout: edited, spot, copies: judge.sheet.count });
  }
}

function inPlace(judge: SheetJudge, wanted: Placement): Placement | Refusal {
  return (
    forbidden(judge, wanted) ??
    slideToLegal(judge, wanted, { reach: reachOfTurn(judge, wanted) }) ?? {
      refused: `No room here for ${judge.group.name} that way round.`,
      wanted,
    }
  );
}

/** A turned group may slide about as far as the turn moved its corners, and never more than half its diagonal. */
function reachOfTurn({ group, spacing }: SheetJudge, wanted: Placement): number {
  const box = group.boxAt(group.lead);
  const degrees = Math.abs(normaliseDegrees(wanted.rotation - group.lead.rotation + 180) - 180);
  const share = wanted.mirrored === group.lead.mirrored ? Math.min(1, (degrees * Math.PI) / 180) : 1;
  return spacing + (share * Math.hypot(boxWidth(box), boxHeight(box))) / 2;
}

function forbidden({ group }: SheetJudge, wanted: Placement): Refusal | null {
  const refused = forbiddenText(group, wanted);
  return refused ? { refused, wanted } : null;
}

function noRoom({ group }: SheetJudge): Refusal {
  return { refused: `No room for ${group.name} that way round on this sheet.` };
}

function noFurther({ group }: SheetJudge): Refusal {
  return { refused: `${group.members.length > 1 ? 'The selection' : group.name} can go no further that way.` };
}
