// Stock as the search sees it: a box to stay inside, and obstacles for whatever in that box is not material.
import { clampZonesOf } from '../../src-core/cutting/clamp-zones';
import { type Box, boxCorners, boxHeight, boxWidth, growBox } from '../../src-core/geometry/box';
import { difference, intersection } from '../../src-core/geometry/clipper';
import { type Path, pathBox, polygonPath } from '../../src-core/geometry/path';
import { ringArea } from '../../src-core/geometry/ring';
import { gapsFor, type Job } from '../../src-core/job/job';
import type { Material } from '../../src-core/job/part';
import { unitCosts } from '../../src-core/job/ranking';
import { type Stock, stockShape } from '../../src-core/job/stock';
import type { Engine } from '../engine/engine';
import { encloseCurves } from '../geometry/enclose';
import type { Placed } from './collider';

export interface Bin {
  readonly index: number;
  readonly stock: Stock;
  readonly roll: boolean;
  /** Holds the parts' boxes, which include half the spacing. A roll's is longer than any layout needs. */
  readonly room: Box;
  /** Fixed colliders: clamp zones, a remnant's defects, and the pieces between its outline and its box. */
  readonly obstacles: readonly Placed[];
  /** Of one sheet, or of one millimetre of roll. */
  readonly area: number;
  /** Of one sheet, or of one millimetre of roll. Stock with no price costs its area. */
  readonly cost: number;
  /** How many the whole job may use. */
  readonly inStock: number;
  /** How many this problem may use. */
  count: number;
}

const ENDLESS = 1e10;
const OBSTACLE_DETAIL = { growth: 0.002, corners: 64 };
/** The grid lines, as shares of the box. They miss round numbers, where a remnant's corners tend to lie. */
const CUTS = [-0.02, 0.3471, 0.6637, 1.02];

/** Such a job fills its stock: every sheet that is counted, and one of each kind that is not. */
export function hasOnlyFillers({ parts }: Job): boolean {
  return parts.every(({ filler }) => filler);
}

export function createBins(job: Job, material: Material, stocks: Stock[], engine: Engine): Bin[] {
  const { spacing, margin } = gapsFor(job, material);
  const uncounted = hasOnlyFillers(job) ? 1 : Infinity;
  const costs = unitCosts(stocks);
  return stocks.map((stock, index) => {
    const shape = stockShape(stock.form, ENDLESS);
    const roll = stock.form.kind === 'roll';
    const inStock = Math.min(stock.count ?? uncounted, roll ? 1 : Infinity);
    const keptClear = [
      ...(stock.form.kind === 'remnant' ? [...surroundings(shape.outline), ...shape.holes] : []),
      ...clampZonesOf(job, stock.form).map((zone) => polygonPath(boxCorners(zone))),
    ];
    return {
      index,
      stock,
      roll,
      room: growBox(pathBox(shape.outline), spacing / 2 - margin),
      obstacles: obstaclesOf(keptClear, margin, engine),
      ...costs[index],
      inStock,
      count: inStock,
    };
  });
}

function obstaclesOf(outlines: Path[], margin: number, engine: Engine): Placed[] {
  const recipe = {
    details: { coarse: OBSTACLE_DETAIL, fine: OBSTACLE_DETAIL },
    growth: margin,
    epsilon: engine.epsilon,
  };
  return outlines.map((outline) => {
    const turns = [{ degrees: 0, mirrored: false }];
    const collider = engine.orientations.addCollider({ shape: { outline, holes: [] }, recipe, turns, obstacle: true });
    return { orientation: collider.choices[0], ...collider.origin, locked: true };
  });
}

/**
 * What lies in the outline's box but outside it, cut along a grid so that no piece can go right round it. The pieces
 * overhang the box, or they would thin to nothing where the outline touches it.
 */
function surroundings(outline: Path): Path[] {
  const box = pathBox(outline);
  const [width, height] = [boxWidth(box), boxHeight(box)];
  // Measured from the box's corner, a remnant far from the origin loses no precision in the clipper.
  const inside = encloseCurves(outline, 'hole', 1e-4 * Math.min(width, height))
    .map(({ x, y }) => ({ x: x - box.minX, y: y - box.minY }))
    .reverse();
  const whole = [boxCorners({ minX: 0, minY: 0, maxX: width, maxY: height })];
  const stripes = CUTS.slice(1).map((to, i) => [CUTS[i], to]);
  return stripes
    .flatMap(([left, right]) =>
      stripes.map(([low, high]) => ({
        minX: left * width,
        minY: low * height,
        maxX: right * width,
        maxY: high * height,
      })),
    )
    .flatMap((tile) => difference([boxCorners(tile)], [inside]))
    .filter((ring) => ringArea(ring) > 0 && intersection([ring], whole).length > 0)
    .map((ring) => polygonPath(ring.map(({ x, y }) => ({ x: x + box.minX, y: y + box.minY }))));
}
