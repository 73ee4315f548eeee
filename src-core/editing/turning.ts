// The ways that the parts' rules let a group be turned and flipped.
import { normaliseDegrees, type Pose } from '../geometry/pose';
import type { Placement } from '../job/layout';
import { allowedAngles, type Part, type RotationRule } from '../job/part';
import { angleAllowed } from '../job/verify/placed-part';
import type { PartGroup } from './part-group';

const SAME_ANGLE = 1e-6;
/** A part that may take any angle is tried at this many, when it needs room. */
const FREE_ANGLES = 1440;
/** Degrees. Grain is given up no sooner than it must be. */
const USUAL_STEPS = [180, 90];

/** The parts whose rules forbid the group this pose, each with its rules widened just enough. */
export function partsForbidding(group: PartGroup, pose: Pose): Part[] {
  const widened = new Map<number, Part>();
  for (const { part: id, rotation, mirrored } of group.membersAt(pose)) {
    const part = widened.get(id) ?? group.rules.part(id);
    const rule = ruleAllowing(part.rotation, rotation);
    if (rule !== part.rotation || (mirrored && !part.mirror))
      widened.set(id, { ...part, rotation: rule, mirror: part.mirror || mirrored });
  }
  return [...widened.values()];
}

function ruleAllowing(rule: RotationRule, angle: number): RotationRule {
  if (angleAllowed(rule, angle)) return rule;
  const needed = [angle, ...(allowedAngles(rule) ?? [])];
  const usual = USUAL_STEPS.map((degrees): RotationRule => ({ kind: 'step', degrees }));
  return usual.find((each) => needed.every((one) => angleAllowed(each, one))) ?? { kind: 'free' };
}

/** Why the parts' rules forbid this pose, or null. */
export function forbiddenText(group: PartGroup, pose: Pose): string | null {
  const [widened, ...more] = partsForbidding(group, pose);
  if (!widened) return null;
  const { name, mirror, rotation } = group.rules.part(widened.id);
  const ban = widened.mirror === mirror ? turnsText(rotation) : 'may not be flipped';
  return `"${name}" ${ban}.${more.length > 0 ? ` The rules of ${more.length} more forbid it too.` : ''}`;
}

function turnsText(rule: RotationRule): string {
  if (rule.kind !== 'step') return 'may take only the angles set for it';
  if (rule.degrees === 180) return 'may turn only by 180°, to keep its grain';
  return rule.degrees === 360 ? 'may not be rotated' : `may turn only in steps of ${rule.degrees}°`;
}

/**
 * The lead's other angles that every member's rule allows, in the order met when turning by `degrees` at a time:
 * positive is counter-clockwise. A step that the rules lack goes on to the next angle that they have.
 */
export function anglesAhead(group: PartGroup, from: Placement, degrees: number): number[] {
  const sign = Math.sign(degrees);
  const turns = allowedTurns(group, from)?.map((turn) => normaliseDegrees(sign * turn));
  const steps = Array.from({ length: Math.ceil(360 / Math.abs(degrees)) }, (_, k) => k * Math.abs(degrees));
  const others = (turns ?? steps).filter((turn) => turn > SAME_ANGLE && turn < 360 - SAME_ANGLE).sort((a, b) => a - b);
  const farEnough = others.filter((turn) => turn > Math.abs(degrees) - SAME_ANGLE);
  return (farEnough.length > 0 ? farEnough : others).map((turn) => normaliseDegrees(from.rotation + sign * turn));
}

/** Every angle worth trying for a group that needs room: its present one, then quarter turns, then the rest. */
export function anglesToTry(group: PartGroup): number[] {
  const { lead } = group;
  const angles = allowedTurns(group, lead)?.map((turn) => normaliseDegrees(lead.rotation + turn)) ?? [
    lead.rotation,
    ...Array.from({ length: FREE_ANGLES }, (_, k) => (360 * k) / FREE_ANGLES),
  ];
  const present = angles.filter((angle) => Math.abs(angle - lead.rotation) < SAME_ANGLE);
  return [...new Set([...present, ...angles.filter((angle) => angle % 90 === 0), ...angles])];
}

/** Degrees counter-clockwise from this pose, or null for any turn. */
function allowedTurns(group: PartGroup, from: Placement): number[] | null {
  const distinct = new Map(group.membersAt(from).map((member) => [`${member.part} ${member.rotation}`, member]));
  const bound = [...distinct.values()]
    .map(({ part, rotation }) => ({ rule: group.rules.part(part).rotation, rotation }))
    .filter(({ rule }) => rule.kind !== 'free');
  if (bound.length === 0) return null;
  return (allowedAngles(bound[0].rule) ?? [])
    .map((angle) => angle - bound[0].rotation)
    .filter((turn) => bound.every(({ rule, rotation }) => angleAllowed(rule, rotation + turn)));
}

/** Left for right, or about the lead's own axis where the rules lack the angles that this takes. */
export function flipped(group: PartGroup, from: Placement): Placement {
  const poses = [-from.rotation, from.rotation].map((angle) => group.turnedTo(from, angle, !from.mirrored));
  const anglesAllowed = (pose: Pose): boolean =>
    group.membersAt(pose).every(({ part, rotation }) => angleAllowed(group.rules.part(part).rotation, rotation));
  return poses.find(anglesAllowed) ?? poses[0];
}
