// The ways a part may be turned by hand. It turns about the middle of its box, so that it stays where the eye is.
import { boxCentre } from '../geometry/box';
import { normaliseDegrees } from '../geometry/pose';
import type { Placement } from '../job/layout';
import { allowedAngles, type Part } from '../job/part';
import type { Rules } from './sheet-judge';

const SAME_ANGLE = 1e-6;

/**
 * The other angles that the part's rule allows, in the order met when turning by `degrees` at a time: positive is
 * counter-clockwise. A step that the rule lacks goes on to the next angle that it has.
 */
export function anglesAhead(part: Part, from: number, degrees: number): number[] {
  const allowed = allowedAngles(part.rotation);
  if (!allowed) {
    const turns = Math.ceil(360 / Math.abs(degrees)) - 1;
    return Array.from({ length: turns }, (_, k) => normaliseDegrees(from + (k + 1) * degrees));
  }
  const ahead = (angle: number): number => normaliseDegrees((angle - from) * Math.sign(degrees));
  const others = allowed
    .filter((angle) => ahead(angle) > SAME_ANGLE && ahead(angle) < 360 - SAME_ANGLE)
    .sort((a, b) => ahead(a) - ahead(b));
  const farEnough = others.filter((angle) => ahead(angle) > Math.abs(degrees) - SAME_ANGLE);
  return farEnough.length > 0 ? farEnough : others;
}

/** Every angle worth trying for a part that needs room: its present one, then the right angles, then the rest. */
export function anglesToTry(part: Part, present: number | null): number[] {
  const allowed = allowedAngles(part.rotation) ?? Array.from({ length: 1440 }, (_, k) => k / 4);
  const square = allowed.filter((angle) => angle % 90 === 0);
  return [...new Set([...(present === null ? [] : [present]), ...square, ...allowed])];
}

export function turnedTo(
  rules: Rules,
  placement: Placement,
  rotation: number,
  mirrored = placement.mirrored,
): Placement {
  const turned = { ...placement, rotation, mirrored };
  const [before, after] = [placement, turned].map((pose) => boxCentre(rules.boxOf(pose)));
  return { ...turned, x: turned.x + before.x - after.x, y: turned.y + before.y - after.y };
}

/** Left for right, or about the part's own axis where its rule lacks the angle that this takes. */
export function flipped(rules: Rules, part: Part, placement: Placement): Placement {
  const opposite = normaliseDegrees(-placement.rotation);
  const allowed = allowedAngles(part.rotation) ?? [opposite];
  const rotation = allowed.find((angle) => Math.abs(normaliseDegrees(angle) - opposite) < SAME_ANGLE);
  return turnedTo(rules, placement, rotation ?? placement.rotation, !placement.mirrored);
}
