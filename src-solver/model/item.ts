// Parts as the search sees them.
import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { pathArea } from '../../src-core/geometry/path';
import { shapeArea } from '../../src-core/geometry/shape';
import { type Job, orderedQuantity } from '../../src-core/job/job';
import { allowedAngles, type Part } from '../../src-core/job/part';
import type { Engine } from '../engine/engine';
import { promisingAngles, type Turn } from './angles';
import type { Bin } from './bin';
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
  /** How many to place, those on locked sheets excepted. */
  demand: number;
}

const MAX_HOLES = 64;
/** Beyond this many allowed angles, a search does better on an even spread of them. */
const MAX_ANGLES = 72;
const ORIENTATION_BUDGET = 100_000;

export function createItems(job: Job, parts: Part[], bins: Bin[], engine: Engine): Item[] {
  const recipe = recipeFor(parts.length, job.spacing, engine.epsilon);
  const grossAreas = parts.map(({ geometry }) => Math.abs(pathArea(geometry.outline)));
  const smallest = grossAreas.reduce((least, area) => Math.min(least, area), Infinity);
  const openings = bins.map(({ room }) => ({
    length: boxWidth(room) - job.spacing,
    width: boxHeight(room) - job.spacing,
  }));
  const extraStep = parts.length <= 12 ? 15 : parts.length <= 30 ? 45 : 90;
  const mostAngles = Math.max(4, Math.min(MAX_ANGLES, Math.floor(ORIENTATION_BUDGET / job.parts.length / 4) * 4));

  return parts.map((part, index) => {
    const holes = (job.partsInHoles ? part.geometry.holes : [])
      .map((hole) => ({ hole, area: Math.abs(pathArea(hole)) }))
      .filter(({ area }) => area > 0.999 * smallest)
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
      recipe,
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
      boxFullness: grossAreas[index] / ((boxWidth(box) - job.spacing) * (boxHeight(box) - job.spacing)),
      demand: orderedQuantity(job, part),
    };
  });
}

/** The fields to build grow with the square of the kinds of part, so more kinds get simpler polygons. */
function recipeFor(kinds: number, spacing: number, epsilon: number): PolygonRecipe {
  const corners = kinds <= 12 ? 36 : kinds <= 40 ? 28 : 20;
  return {
    details: {
      coarse: { growth: 0.003, corners },
      fine: { growth: 0.0003, corners: 3 * corners },
    },
    growth: spacing / 2,
    epsilon,
  };
}

function spread(angles: number[], most: number): number[] {
  if (angles.length <= most) return angles;
  return Array.from({ length: most }, (_, k) => angles[Math.floor((k * angles.length) / most)]);
}
