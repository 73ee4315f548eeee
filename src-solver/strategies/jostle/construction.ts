// The constructive algorithm: each piece in turn goes into the first hole that takes it, else the first sheet.
import type { Figure, Orientation } from '../../model/figure';
import type { Budget } from '../../search/budget';
import { HASTY_RETRY } from '../common/like-sheets';
import type { Pieces } from '../common/pieces';
import type { Search } from '../strategy';
import { Bay } from './bay';
import { Rule, type Side, type Spot } from './rules';
import { tunedOrientations } from './tuning';

/** The pieces in the order of packing. */
export type Sequence = readonly Figure[];

/** Areas are compared this loosely, since the outline of a hole is a hair small. */
const NEARLY = 0.999;
/** A packing's time grows with the square of the pieces placed. It may run this share of the time ahead of that. */
const LEEWAY = 0.05;

export interface Packing {
  sequence: Sequence;
  side: Side;
  /** From the end at which it began. */
  bays: Bay[];
  /** For lack of stock or of time. */
  left: Figure[];
}

export class Construction {
  private readonly rule: Rule;

  constructor(
    private readonly search: Search,
    private readonly pieces: Pieces,
  ) {
    this.rule = new Rule(search.problem.catalogue, pieces, search.variants.rule);
  }

  /** The `first` packing must be done in time: it tunes no angles, and cuts corners if it falls behind. */
  pack(sequence: Sequence, side: Side, stock: number, budget: Budget, first: boolean): Packing {
    const { pieces } = this;
    const { problem, random } = this.search;
    const full = problem.bins[0].area * (1 + 1e-9);
    const smallest = NEARLY * sequence.reduce((least, figure) => Math.min(least, pieces.of(figure).area), Infinity);
    const bays: Bay[] = [];
    const left = sequence.filter((figure, done) => {
      if (budget.expired()) return true;
      // The order of the angles settles the last ties.
      const choices = random.shuffle([...figure.choices]);
      const { area } = pieces.of(figure);
      const behind = first && budget.progress() > (done / sequence.length) ** 2 + LEEWAY;
      const open = bays.filter((bay) => bay.area + area <= full && !(behind && area > HASTY_RETRY * bay.refused));
      if (open.some((bay) => this.fillHole(bay, choices, area, side))) return false;
      const tuning = !first && this.turnsFreely(figure);
      for (const bay of open) {
        if (this.placeIn(bay, choices, side, tuning)) return false;
        bay.refused = Math.min(bay.refused, area);
      }
      const fresh = bays.length < stock ? new Bay(problem, pieces, smallest) : null;
      if (!fresh || !this.placeIn(fresh, choices, side, tuning)) return true;
      bays.push(fresh);
      return false;
    });
    return { sequence, side, bays, left };
  }

  private fillHole(bay: Bay, choices: Orientation[], area: number, side: Side): boolean {
    const holes = bay.holes.filter((hole) => hole.area > NEARLY * area);
    holes.sort(({ box: a }, { box: b }) => (side > 0 ? a.minX - b.minX : b.maxX - a.maxX));
    for (const hole of holes) {
      const spot = choices.reduce<Spot | null>((best, one) => this.rule.improve(best, bay, one, side, hole), null);
      if (!spot) continue;
      bay.add(spot);
      return true;
    }
    return false;
  }

  private placeIn(bay: Bay, choices: Orientation[], side: Side, tuning: boolean): boolean {
    const improve = (best: Spot | null, one: Orientation): Spot | null => this.rule.improve(best, bay, one, side);
    const spot = choices.reduce(improve, null);
    if (!spot) return false;
    const tuned = tuning ? tunedOrientations(this.search.problem.catalogue, this.pieces, bay.space, spot) : [];
    bay.add(tuned.filter((one) => !choices.includes(one)).reduce(improve, spot) ?? spot);
    return true;
  }

  /** A disc has one choice, and nothing to gain. */
  private turnsFreely(figure: Figure): boolean {
    const { problem, variants } = this.search;
    return variants.angles === 'tuned' && figure.free && figure.choices.length > 1 && !problem.catalogue.crowded;
  }
}
