// Every tolerance of the solver's geometry. Lengths are multiples of a job's `epsilon`, so they scale with its stock.
import { boxHeight } from '../src-core/geometry/box';
import { pathBox } from '../src-core/geometry/path';
import type { Job } from '../src-core/job/job';
import { stockShape } from '../src-core/job/stock';

export interface Tolerances {
  /** How far a collision polygon is inset, so that an exact fit leaves a thin slot in the no-fit polygon. */
  readonly epsilon: number;
  /** Overlaps no deeper than this count as touching. */
  readonly touch: number;
}

/** Of the narrowest stock. Two insets and a touch then add up to a third of what the verifier allows. */
const EPSILON_SHARE = 1e-7;
/** In millimetres. Wider stock gets no looser tolerances. */
const WIDEST_STOCK = 6000;

/** Lengths, in epsilons. */
export const EPSILONS = {
  /** Overlaps no deeper than this count as touching. */
  touch: 1 / 2,
  /** The displacement that puts parallel edges into general position. */
  jitter: 1 / 1000,
  /** Above the jitter of a no-fit polygon, and far below the width of its thinnest slot. */
  onEdge: 0.02,
  /** Neighbouring corners of a ring that are this near are one. */
  repeatedCorner: 1 / 10,
  /** Edges of exact fits that differ by less are equally long. */
  equalEdges: 4,
  /** Corners of a free region that are this near are one. */
  samePosition: 8,
  /** A position must be this much further left than another to win, so that ties fill from the bottom up. */
  furtherLeft: 20,
  /** Layouts whose lengths differ by less are equally long. */
  equalLength: 100,
};

/** Curves are followed to within this share of their part's size. */
export const CURVE_TOLERANCE = 1e-4;
/** In millimetres, for close fits. Each polygon errs by up to three times this, so two fit with 0.2 mm to spare. */
export const PRECISE_TOLERANCE = 0.025;
/** A ring of less area is an artefact of rounding. In square epsilons. */
export const SPECK_AREA = 100;
/** The relative error of sums and products of lengths. */
export const ROUNDING = 1e-9;
/** Parts whose area is within this share of a sheet's fill it exactly. */
export const EXACT_FILL = 1e-6;
/** In radians, for the corners of exact fits. */
export const EQUAL_ANGLES = 1e-5;

export function tolerancesOf({ stock }: Job): Tolerances {
  const widths = stock.map(({ form }) => boxHeight(pathBox(stockShape(form, 1).outline)));
  const epsilon = EPSILON_SHARE * Math.min(WIDEST_STOCK, ...widths);
  return { epsilon, touch: EPSILONS.touch * epsilon };
}
