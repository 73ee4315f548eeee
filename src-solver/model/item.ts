// Parts as the search sees them.
import { sumOf } from '../../src-core/collections';
import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { pathArea } from '../../src-core/geometry/path';
import { shapeArea } from '../../src-core/geometry/shape';
import { gapsFor, type Job, orderedQuantity } from '../../src-core/job/job';
import { allowedAngles, type Part } from '../../src-core/job/part';
import type { Engine } from '../engine/engine';
import { EXACT_FILL } from '../tolerances';
import { promisingAngles, type Turn } from './angles';
import { type Bin, hasOnlyFillers } from './bin';
import type { Collider } from './collider';
import type { PolygonRecipe } from './collision-polygons';

export interface Item {
  readonly index: number;
  readonly part: Part;
  readonly collider: Collider;
  /** Of the true part, net of holes. */
  readonly area: number;
  /** Inside the true outline. */
  readonly grossArea: number;
  /** The share of its box that the outline takes: 1 for a rectangle. */
  readonly boxFullness: number;
  /** It only takes spare room. */
  readonly filler: boolean;
  /** How many to place, those on locked sheets excepted. */
  demand: number;
}

/**
 * The fields to build grow with the square of the kinds of part, so more kinds get simpler polygons. An intricate outline
 * may keep up to `mostCorners`, and `coarseness` scales what a coarse polygon may gain in area.
 */
const BY_KINDS = [
  { kinds: 12, corners: 36, mostCorners: 160, coarseness: 0.3 },
  { kinds: 40, corners: 28, mostCorners: 84, coarseness: 1 },
  { kinds: Infinity, corners: 20, mostCorners: 60, coarseness: 1 },
];
/** The share of its area that simplifying may add to any polygon. */
const GROWTH = { coarse: 0.003, fine: 0.0003 };
/** An intricate outline keeps further corners while each saves this share of the order's area, or of its own. */
const CORNER_WORTH = { ofOrder: 1.5e-4, ofPart: 0.003 };
const MAX_HOLES = 64;
/** Beyond this many allowed angles, a search does better on an even spread of them. */
const MAX_ANGLES = 72;
const ORIENTATION_BUDGET = 100_000;

export function createItems(job: Job, parts: Part[], bins: Bin[], engine: Engine): Item[] {
  const { spacing } = gapsFor(job, parts[0]);
  const onlyFillers = hasOnlyFillers(job);
  const grossAreas = parts.map(({ geometry }) => Math.abs(pathArea(geometry.outline)));
  const smallest = grossAreas.reduce((least, area) => Math.min(least, area), Infinity);
  const totalArea = sumOf(parts, (part, index) => orderedQuantity(job, part) * grossAreas[index]);
  // By the Brunn-Minkowski inequality, no smaller hole takes the smallest part with the spacing around it.
  const leastHole = (Math.sqrt(smallest) + Math.sqrt(Math.PI) * spacing) ** 2 * (1 - EXACT_FILL);
  const openings = bins.map(({ room }) => ({
    length: boxWidth(room) - spacing,
    width: boxHeight(room) - spacing,
  }));
  const extraStep = parts.length <= 12 ? 15 : parts.length <= 30 ? 45 : 90;
  const mostAngles = Math.max(4, Math.min(MAX_ANGLES, Math.floor(ORIENTATION_BUDGET / job.parts.length / 4) * 4));

  return parts.map((part, index) => {
    const holes = (job.partsInHoles ? part.geometry.holes : [])
      .map((hole) => ({ hole, area: Math.abs(pathArea(hole)) }))
      .filter(({ area }) => area > leastHole)
      .sort((a, b) => b.area - a.area)
      .slice(0, MAX_HOLES)
      .map(({ hole }) => hole);
    const shape = { outline: part.geometry.outline, holes };
    const turnsOf = (angles: number[]): Turn[] =>
      (part.mirror ? [false, true] : [false]).flatMap((mirrored) => angles.map((degrees) => ({ degrees, mirrored })));
    const allowed = allowedAngles(part.rotation);
    const [angles, extra] = allowed ? [spread(allowed, mostAngles), null] : promisingAngles(shape, openings, extraStep);
    const collider = engine.orientations.addCollider({
      shape,
      recipe: {
        details: detailsFor(parts.length, grossAreas[index], totalArea / orderedQuantity(job, part)),
        growth: spacing / 2,
        epsilon: engine.epsilon,
      },
      turns: turnsOf(angles),
      extraTurns: extra ? turnsOf(extra) : undefined,
    });
    const { box } = collider.choices[0];
    return {
      index,
      part,
      collider,
      area: shapeArea(part.geometry),
      grossArea: grossAreas[index],
      boxFullness: grossAreas[index] / ((boxWidth(box) - spacing) * (boxHeight(box) - spacing)),
      filler: part.filler && !onlyFillers,
      demand: orderedQuantity(job, part),
    };
  });
}

/** `areaPerCopy` is the area of the whole order over this part's quantity. */
function detailsFor(kinds: number, area: number, areaPerCopy: number): PolygonRecipe['details'] {
  const { corners, mostCorners, coarseness } = BY_KINDS.find((row) => kinds <= row.kinds) ?? BY_KINDS[0];
  const cornerWorth = Math.min(CORNER_WORTH.ofOrder * areaPerCopy, CORNER_WORTH.ofPart * area);
  return {
    coarse: { growth: coarseness * GROWTH.coarse, corners, cornerWorth: coarseness * cornerWorth, mostCorners },
    fine: { growth: GROWTH.fine, corners: 3 * corners, cornerWorth: cornerWorth / 10, mostCorners: 6 * corners },
  };
}

function spread(angles: number[], most: number): number[] {
  if (angles.length <= most) return angles;
  return Array.from({ length: most }, (_, k) => angles[Math.floor((k * angles.length) / most)]);
}
