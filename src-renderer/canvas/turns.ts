// Turning and flipping the selection, on the sheet or in hand. No turn is ever swapped for a larger one unasked.
import type { PartGroup } from '../../src-core/editing/part-group';
import { anglesAhead, flipped, forbiddenText } from '../../src-core/editing/turning';
import { normaliseDegrees } from '../../src-core/geometry/pose';
import type { Placement } from '../../src-core/job/layout';
import { say } from '../../src-core/message';
import { type Attempt, slideWords } from './edit-session.svelte';
import type { HandEdits } from './hand-edits';

/** Degrees. */
export const QUARTER_TURN = 90;
export const TILT = 5;
/** A rule's own step stands in for a tilt up to this many degrees. */
const LARGEST_TILT = 15;

export function angleText(degrees: number): string {
  return `${Number(degrees.toFixed(2))}°`;
}

/** A quarter turn that has no room goes on to the next. `sign` is 1 for counter-clockwise. */
export function rotate(edits: HandEdits, sign: number): void {
  const held = edits.inHand();
  if (!held) return;
  const { group, pose } = held;
  const degrees = sign * QUARTER_TURN;
  const wanted = group.turnedTo(pose, pose.rotation + degrees);
  if (edits.carrying.carried || forbiddenText(group, wanted)) return turnBy(edits, degrees);
  edits.session.attempt({
    make: (editor, layout, spot) => editor.rotate(layout, spot, degrees),
    describe: turnWords(group, pose),
  });
}

export function tilt(edits: HandEdits, sign: number): void {
  const held = edits.inHand();
  if (!held) return;
  const step = nextAllowedTurn(held.group, held.pose, sign * TILT);
  turnBy(edits, step !== null && Math.abs(step) <= LARGEST_TILT ? step : sign * TILT);
}

/** By exactly these degrees, counter-clockwise. */
export function turnBy(edits: HandEdits, degrees: number): void {
  const held = edits.inHand();
  if (!held) return;
  const { group, pose } = held;
  const instead = nextAllowedTurn(group, pose, degrees);
  const offers =
    instead === null ? [] : [{ label: `Turn by ${angleText(Math.abs(instead))}`, run: () => turnBy(edits, instead) }];
  reorient(edits, group.turnedTo(pose, pose.rotation + degrees), {
    make: (editor, layout, spot) => editor.turn(layout, spot, degrees),
    describe: turnWords(group, pose),
    offers,
  });
}

export function flip(edits: HandEdits): void {
  const held = edits.inHand();
  if (!held) return;
  const wanted = flipped(held.group, held.pose);
  reorient(edits, wanted, {
    make: (editor, layout, spot) => editor.flip(layout, spot),
    describe: (now) => say`Flipped${slideWords(wanted, now)}`,
  });
}

/** Parts in hand take the pose where they are. Only a rule can refuse it, and the offers then put them down there. */
function reorient({ carrying, session }: HandEdits, wanted: Placement, onSheet: Attempt): void {
  const { carried } = carrying;
  if (!carried) session.attempt(onSheet);
  else if (!forbiddenText(carried.judge.group, wanted)) carrying.moveTo(wanted);
  else session.attempt({ ...onSheet, make: (editor, layout, spot) => editor.put(layout, spot, wanted) });
}

function nextAllowedTurn(group: PartGroup, pose: Placement, degrees: number): number | null {
  const [angle] = degrees === 0 ? [] : anglesAhead(group, pose, Math.sign(degrees) * Math.max(TILT, Math.abs(degrees)));
  const sign = Math.sign(degrees);
  return angle === undefined ? null : sign * normaliseDegrees(sign * (angle - pose.rotation));
}

function turnWords(group: PartGroup, from: Placement): Attempt['describe'] {
  return (now) => {
    const by = Math.abs(normaliseDegrees(now.rotation - from.rotation + 180) - 180);
    const turn = group.members.length > 1 ? `by ${angleText(by)}` : `to ${angleText(now.rotation)}`;
    return say`Rotated ${turn}${slideWords(group.turnedTo(from, now.rotation), now)}`;
  };
}
