// Where a drawing's part numbers go: on the part where they fit, and otherwise at the end of a leader.
import { sumOf } from '../../../collections';
import { type Box, boxAt, boxCentre, boxesMeet, boxHolds, growBox } from '../../../geometry/box';
import { boxSearch } from '../../../geometry/box-search';
import { distance, distanceToSegment, type Point, turn } from '../../../geometry/point';
import { poseMapper } from '../../../geometry/pose';
import { numberHeight, type ScenePart } from '../../../job/sheet-scene';
import { printOf } from './printed-shape';
import type { Viewport } from './viewport';

// Lengths are points on the page.
const SMALLEST_NUMBER = 6.5;
const LARGEST_NUMBER = 12;
const EASY_NUMBER = 9;
const LEADER_NUMBER = 7.5;
/** A number may cover a hole smaller than this. */
const COVERED_HOLE = 10;
const LEADER_LENGTHS = [13, 19, 27, 38, 52];
const LEADER_DIRECTIONS = 16;
const DOT_CLEARANCE = 2;
/** Leaders to different parts that end closer than this cannot be told apart. */
const LEAST_DOT_DISTANCE = 7;
// What a leader would rather be longer by, than do each of these.
const HIDES_PART_COST = 25;
const CROSSES_LEADER_COST = 40;
const CLASH_COST = 1000;

export interface NumberLabel {
  text: string;
  size: number;
  box: Box;
  /** Where its leader ends on the part, if it has one. */
  target?: Point;
}

/** A part that is too small for its number, and what its leader says. */
export interface Callout {
  part: ScenePart;
  text: string;
}

/** A point on the part's material, in the sheet's coordinates. */
export function targetOf({ part, placement }: ScenePart): Point {
  return poseMapper(placement)(printOf(part.geometry).spot(0));
}

/** The scale, in points to the millimetre, at which the part's number is easy to read on it. */
export function easyScale({ part, number }: ScenePart): number {
  return EASY_NUMBER / numberHeight(number, printOf(part.geometry).spot(0).radius);
}

/** Numbers the parts that have room. The rest are `small`. */
export function numbersOnParts(parts: ScenePart[], viewport: Viewport): { labels: NumberLabel[]; small: ScenePart[] } {
  const targetsNear = boxSearch(parts.map((part) => ({ box: boxAt(viewport.point(targetOf(part))) })));
  const labels: NumberLabel[] = [];
  const small = parts.filter(({ part, placement, number }, index) => {
    const spot = printOf(part.geometry).spot(COVERED_HOLE / viewport.scale);
    const size = Math.min(LARGEST_NUMBER, numberHeight(number, spot.radius * viewport.scale));
    const label = labelAt(String(number), size, viewport.point(poseMapper(placement)(spot)));
    const readable = size >= SMALLEST_NUMBER && boxHolds(viewport.frame, label.box);
    if (!readable || targetsNear(label.box, 0).some((other) => other !== index)) return true;
    labels.push(label);
    return false;
  });
  return { labels, small };
}

/** `labels` and a leader for each callout. They are not `legible` where they crowd, cross or cover each other. */
export function withLeaders(
  labels: NumberLabel[],
  callouts: Callout[],
  viewport: Viewport,
): { labels: NumberLabel[]; legible: boolean } {
  const placed = [...labels];
  const targets = callouts.map(({ part }) => viewport.point(targetOf(part)));
  const partBoxes = callouts.map(({ part }) => viewport.box(part.box));
  let legible = true;
  callouts.forEach(({ text }, index) => {
    const target = targets[index];
    const reach = growBox(boxAt(target), 3 * Math.max(...LEADER_LENGTHS));
    const neighbours = placed.filter(({ box }) => boxesMeet(box, reach));
    const choices = leaderEnds(target).map(({ end, length }) => {
      const label = { ...labelAt(text, LEADER_NUMBER, end), target };
      const clashes =
        Number(!boxHolds(viewport.frame, growBox(label.box, 1))) +
        targets.filter((dot) => boxesMeet(label.box, boxAt(dot), DOT_CLEARANCE)).length +
        neighbours.filter((other) => clash(label, other)).length;
      const hidden = partBoxes.filter((box) => boxesMeet(box, label.box)).length;
      const crossings = sumOf(neighbours, (other) => Number(leadersCross(label, other)));
      const cost = length + HIDES_PART_COST * hidden + CROSSES_LEADER_COST * crossings + CLASH_COST * clashes;
      return { label, faults: clashes + crossings, cost };
    });
    const [best] = choices.sort((a, b) => a.cost - b.cost);
    placed.push(best.label);
    const crowded = targets.some((dot, i) => callouts[i].text !== text && distance(dot, target) < LEAST_DOT_DISTANCE);
    legible &&= best.faults === 0 && !crowded;
  });
  return { labels: placed, legible };
}

function labelAt(text: string, size: number, { x, y }: Point): NumberLabel {
  const [across, down] = [0.3 * size * text.length, 0.4 * size];
  return { text, size, box: { minX: x - across, minY: y - down, maxX: x + across, maxY: y + down } };
}

/** Slanting ones first, which cannot be taken for the edge of a part. */
function leaderEnds({ x, y }: Point): { end: Point; length: number }[] {
  return LEADER_LENGTHS.flatMap((length) =>
    Array.from({ length: LEADER_DIRECTIONS }, (_, step) => {
      const angle = (2 * Math.PI * step) / LEADER_DIRECTIONS - Math.PI / 4;
      return { end: { x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) }, length };
    }),
  );
}

function clash(a: NumberLabel, b: NumberLabel): boolean {
  return boxesMeet(a.box, b.box, 2 * DOT_CLEARANCE) || strikesThrough(a, b) || strikesThrough(b, a);
}

function strikesThrough({ target, box: end }: NumberLabel, { box }: NumberLabel): boolean {
  const radius = Math.hypot(box.maxX - box.minX, box.maxY - box.minY) / 2;
  return target !== undefined && distanceToSegment(boxCentre(box), target, boxCentre(end)) < radius;
}

function leadersCross(a: NumberLabel, b: NumberLabel): boolean {
  if (!a.target || !b.target) return false;
  const [endA, endB] = [boxCentre(a.box), boxCentre(b.box)];
  return (
    turn(a.target, endA, b.target) * turn(a.target, endA, endB) < 0 &&
    turn(b.target, endB, a.target) * turn(b.target, endB, endA) < 0
  );
}
