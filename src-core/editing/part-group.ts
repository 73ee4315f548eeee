import { type Box, boxCentre, mergeBoxes } from '../geometry/box';
import type { Point } from '../geometry/point';
import { normaliseDegrees, type Pose, poseMapper } from '../geometry/pose';
import type { Placement } from '../job/layout';
import type { EditRules } from './rules';

/** Placed parts that move as one. The pose of the first, the lead, stands for the pose of them all. */
export class PartGroup {
  readonly lead: Placement;
  /** A search tries many positions at one angle, so the latest angle is kept. */
  private turned?: { members: Placement[]; box: Box };

  constructor(
    readonly rules: EditRules,
    readonly members: Placement[],
  ) {
    this.lead = members[0];
  }

  get name(): string {
    return this.rules.nameOf(this.members);
  }

  membersAt(pose: Pose): Placement[] {
    return this.atOrigin(pose).members.map((member) => ({ ...member, x: member.x + pose.x, y: member.y + pose.y }));
  }

  boxAt(pose: Pose): Box {
    const { minX, minY, maxX, maxY } = this.atOrigin(pose).box;
    return { minX: minX + pose.x, minY: minY + pose.y, maxX: maxX + pose.x, maxY: maxY + pose.y };
  }

  /** The pose moved so that the middle of the group's box is at `centre`. */
  centredOn(pose: Placement, centre: Point): Placement {
    const own = boxCentre(this.atOrigin(pose).box);
    return { ...pose, x: centre.x - own.x, y: centre.y - own.y };
  }

  /** Turns about the middle of the box, so that the group stays where the eye is. */
  turnedTo(from: Placement, rotation: number, mirrored = from.mirrored): Placement {
    return this.centredOn({ ...from, rotation: normaliseDegrees(rotation), mirrored }, boxCentre(this.boxAt(from)));
  }

  private atOrigin({ rotation, mirrored }: Pose): { members: Placement[]; box: Box } {
    const known = this.turned?.members[0];
    if (this.turned && known?.rotation === rotation && known.mirrored === mirrored) return this.turned;
    const { lead } = this;
    const flipped = mirrored !== lead.mirrored;
    const sign = flipped ? -1 : 1;
    const turn = rotation - sign * lead.rotation;
    const map = poseMapper({ x: 0, y: 0, rotation: turn, mirrored: flipped });
    const members = this.members.map((member) => ({
      ...member,
      ...map({ x: member.x - lead.x, y: member.y - lead.y }),
      rotation: member === lead ? rotation : normaliseDegrees(turn + sign * member.rotation),
      mirrored: member.mirrored !== flipped,
    }));
    return (this.turned = { members, box: mergeBoxes(members.map((member) => this.rules.boxOf(member))) });
  }
}
