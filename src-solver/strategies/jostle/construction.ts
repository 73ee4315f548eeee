// The constructive algorithm: each piece in turn goes into the first hole that takes it, else the first sheet.
import type { Collider, Orientation } from '../../model/collider';
import type { Budget } from '../../search/budget';
import { HASTY_RETRY } from '../common/like-sheets';
import type { Pieces } from '../common/pieces';
import type { Search } from '../strategy';
import { OpenBin } from './open-bin';
import { type Direction, type RankedPlacement, Rule } from './rules';
import { tunedOrientations } from './tuning';

/** The pieces in the order of packing. */
export type Sequence = readonly Collider[];

/** Areas are compared this loosely, since the outline of a hole is a hair small. */
const NEARLY = 0.999;
/** A packing's time grows with the square of the pieces placed. It may run this share of the time ahead of that. */
const LEEWAY = 0.05;

export interface Packing {
  sequence: Sequence;
  direction: Direction;
  /** From the end at which it began. */
  openBins: OpenBin[];
  /** For lack of stock or of time. */
  left: Collider[];
}

export class Construction {
  private readonly rule: Rule;

  constructor(
    private readonly search: Search,
    private readonly pieces: Pieces,
  ) {
    this.rule = new Rule(search.problem.engine, pieces, search.variants.rule);
  }

  /** The `first` packing must be done in time: it tunes no angles, and cuts corners if it falls behind. */
  pack(sequence: Sequence, direction: Direction, stock: number, budget: Budget, first: boolean): Packing {
    const { pieces } = this;
    const { problem, random } = this.search;
    const full = problem.bins[0].area * (1 + 1e-9);
    const smallest = NEARLY * sequence.reduce((least, collider) => Math.min(least, pieces.of(collider).area), Infinity);
    const openBins: OpenBin[] = [];
    const left = sequence.filter((collider, done) => {
      if (budget.expired()) return true;
      // The order of the angles settles the last ties.
      const choices = random.shuffle([...collider.choices]);
      const { area } = pieces.of(collider);
      const behind = first && budget.progress() > (done / sequence.length) ** 2 + LEEWAY;
      const open = openBins.filter(
        (openBin) => openBin.area + area <= full && !(behind && area > HASTY_RETRY * openBin.refused),
      );
      if (open.some((openBin) => this.fillHole(openBin, choices, area, direction))) return false;
      const tuning = !first && this.turnsFreely(collider);
      for (const openBin of open) {
        if (this.placeIn(openBin, choices, direction, tuning)) return false;
        openBin.refused = Math.min(openBin.refused, area);
      }
      const fresh = openBins.length < stock ? new OpenBin(problem, pieces, smallest) : null;
      if (!fresh || !this.placeIn(fresh, choices, direction, tuning)) return true;
      openBins.push(fresh);
      return false;
    });
    return { sequence, direction, openBins, left };
  }

  private fillHole(openBin: OpenBin, choices: Orientation[], area: number, direction: Direction): boolean {
    const holes = openBin.holes.filter((hole) => hole.area > NEARLY * area);
    holes.sort(({ box: a }, { box: b }) => (direction > 0 ? a.minX - b.minX : b.maxX - a.maxX));
    for (const hole of holes) {
      const spot = choices.reduce<RankedPlacement | null>(
        (best, one) => this.rule.improve(best, openBin, one, direction, hole),
        null,
      );
      if (!spot) continue;
      openBin.add(spot);
      return true;
    }
    return false;
  }

  private placeIn(openBin: OpenBin, choices: Orientation[], direction: Direction, tuning: boolean): boolean {
    const improve = (best: RankedPlacement | null, one: Orientation): RankedPlacement | null =>
      this.rule.improve(best, openBin, one, direction);
    const spot = choices.reduce(improve, null);
    if (!spot) return false;
    const tuned = tuning ? tunedOrientations(this.search.problem.engine, this.pieces, openBin.space, spot) : [];
    openBin.add(tuned.filter((one) => !choices.includes(one)).reduce(improve, spot) ?? spot);
    return true;
  }

  /** A disc has one choice, and nothing to gain. */
  private turnsFreely(collider: Collider): boolean {
    const { problem, variants } = this.search;
    return (
      variants.angles === 'tuned' &&
      collider.free &&
      collider.choices.length > 1 &&
      !problem.engine.orientations.nearlyFull
    );
  }
}
