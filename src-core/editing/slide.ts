// Finds the legal place nearest to where a part was let go: likely spots in order of distance, then a creep inwards.
import { pointOnCircle } from '../geometry/arc';
import { type Box, boxCentre, boxCorners, boxHeight, boxWidth, growBox, mergeBoxes } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { distance, type Point } from '../geometry/point';
import { poseMapper } from '../geometry/pose';
import type { Placement } from '../job/layout';
import type { SheetJudge } from './sheet-judge';

/** Millimetres. A slide ends within about this of touching. */
const FINEST_STEP = 0.01;
const SPOTS_TO_IMPROVE = 4;
/** Spots this many times as far as the first legal one may still creep nearer than it. */
const RIVAL_REACH = 1.25;
const CREEP_TRIALS = 500;
const CREEP_TURNS = [0, 25, -25, 50, -50, 70, -70, 84, -84].map((degrees) => (degrees * Math.PI) / 180);
const ALIGNED_LINES = 40;
const RING_POINTS = 60;
/** Each angle costs a search of the whole sheet. */
const MOST_ANGLES = 4;

interface SlideOptions {
  /** Further positions worth a try. */
  known?: Point[];
  /** The furthest that it may slide. */
  reach?: number;
}

/** The angle is kept. Null when no room was found. */
export function slideToLegal(judge: SheetJudge, wanted: Placement, options: SlideOptions = {}): Placement | null {
  const { known = [], reach = Infinity } = options;
  const range = judge.range(wanted);
  if (!range) return null;
  const at = ({ x, y }: Point): Placement => ({
    ...wanted,
    x: Math.max(range.minX, Math.min(range.maxX, x)),
    y: Math.max(range.minY, Math.min(range.maxY, y)),
  });
  const start = at(wanted);
  if (distance(start, wanted) > reach) return null;
  if (judge.fits(start)) return start;

  const own = judge.group.boxAt({ ...wanted, x: 0, y: 0 });
  const spots = [...known, ...alignedSpots(judge, own, start, range), ...holeSpots(judge, own)];
  const queue = [...spots, ...ringSpots(judge, own, start, range)]
    .map(at)
    .map((spot) => ({ spot, away: distance(spot, wanted) }))
    .sort((a, b) => a.away - b.away);

  const found: Placement[] = [];
  let horizon = RIVAL_REACH * reach;
  for (let i = 0; i < queue.length && found.length < SPOTS_TO_IMPROVE && queue[i].away <= horizon; i++) {
    const { spot, away } = queue[i];
    const repeated = i > 0 && distance(spot, queue[i - 1].spot) === 0;
    if (repeated || !judge.fits(spot)) continue;
    found.push(creep(judge, spot, wanted, at));
    horizon = Math.min(horizon, RIVAL_REACH * away);
  }
  // The first found is often an exact contact, which the others can beat only by the verifier's tolerance.
  const least = Math.min(...found.map((spot) => distance(spot, wanted)));
  const nearest = found.find((spot) => distance(spot, wanted) < least + FINEST_STEP);
  return nearest && distance(nearest, wanted) <= reach ? nearest : null;
}

/** The group at the first of these angles that has room within its reach. */
export function firstWithRoom(
  judge: SheetJudge,
  angles: number[],
  at: (angle: number) => Placement,
  reachOf: (wanted: Placement) => number = () => Infinity,
): Placement | null {
  let searches = 0;
  for (const angle of angles) {
    const wanted = at(angle);
    if (!judge.range(wanted)) continue;
    const found = slideToLegal(judge, wanted, { reach: reachOf(wanted) });
    if (found || ++searches === MOST_ANGLES) return found;
  }
  return null;
}

/** Box against box, which finds the exact slots that no sampling would hit. */
function alignedSpots({ others, spacing }: SheetJudge, own: Box, start: Point, range: Box): Point[] {
  const lines = (low: 'minX' | 'minY', high: 'maxX' | 'maxY', wanted: number): number[] => {
    const beside = others.flatMap(({ box }) => [box[high] + spacing - own[low], box[low] - spacing - own[high]]);
    const sorted = [...new Set(beside)]
      .filter((line) => line > range[low] && line < range[high])
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
    return [wanted, range[low], range[high], ...sorted.slice(0, ALIGNED_LINES), ...sorted.slice(-1)].filter(
      Number.isFinite,
    );
  };
  const ys = lines('minY', 'maxY', start.y);
  return lines('minX', 'maxX', start.x).flatMap((x) => ys.map((y) => ({ x, y })));
}

function holeSpots({ others, rules: { job } }: SheetJudge, own: Box): Point[] {
  if (!job.partsInHoles) return [];
  const present = new Set(others.map(({ placement }) => placement.part));
  const roomy = (hole: Box): boolean =>
    Math.max(boxWidth(hole), boxHeight(hole)) >= Math.min(boxWidth(own), boxHeight(own));
  const centres = new Map(
    job.parts
      .filter(({ id }) => present.has(id))
      .map(({ id, geometry }) => [id, geometry.holes.map(pathBox).filter(roomy).map(boxCentre)]),
  );
  const middle = boxCentre(own);
  return others
    .flatMap(({ placement }) => centres.get(placement.part)?.map(poseMapper(placement)) ?? [])
    .map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y }));
}

/** Fine near the start and ever coarser, out to the far corner of the sheet or past the last part on a roll. */
function ringSpots({ others, spacing }: SheetJudge, own: Box, start: Point, range: Box): Point[] {
  const pastAll = mergeBoxes(others.map(({ box }) => box)).maxX + spacing - own.minX;
  const maxX = Number.isFinite(range.maxX) ? range.maxX : Math.max(start.x, pastAll);
  const reach = Math.max(...boxCorners({ ...range, maxX }).map((corner) => distance(corner, start)));
  const finest = Math.max(FINEST_STEP, Math.sqrt(boxWidth(own) * boxHeight(own)) / 16);
  const spots: Point[] = [];
  for (let radius = finest; radius < reach * 1.1; radius += Math.max(finest, radius / 10)) {
    const count = Math.min(RING_POINTS, 4 * Math.ceil((1.5 * radius) / finest));
    const ring = Array.from({ length: count }, (_, k) => pointOnCircle(start, radius, (2 * Math.PI * k) / count));
    // Points just outside are kept, to be pulled back onto the margin.
    const near = growBox(range, Math.max(finest, radius / 10));
    spots.push(...ring.filter(({ x, y }) => x >= near.minX && x <= near.maxX && y >= near.minY && y <= near.maxY));
  }
  return spots;
}

/** Steps towards the target, and sidelong where that is barred, which carries the part along an edge. */
function creep(judge: SheetJudge, from: Placement, target: Point, at: (point: Point) => Placement): Placement {
  let here = from;
  let step = distance(here, target) / 2;
  for (let trials = 0; step >= FINEST_STEP && trials < CREEP_TRIALS; trials += CREEP_TURNS.length / 2) {
    const heading = Math.atan2(target.y - here.y, target.x - here.x);
    const toBeat = distance(here, target) - step / 50;
    const next = CREEP_TURNS.map((turn) => at(pointOnCircle(here, step, heading + turn))).find(
      (trial) => distance(trial, target) < toBeat && judge.fits(trial),
    );
    if (next) here = next;
    else step /= 2;
  }
  // An exact contact is not traded for a hair of the verifier's tolerance.
  return distance(from, target) - distance(here, target) > FINEST_STEP ? here : from;
}
