// One pass: at each step, the part and corner of its free region with the highest fit. Nothing is ever moved.
import type { Bin } from '../../model/bin';
import type { Placed } from '../../model/collider';
import type { Item } from '../../model/item';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import { placingOrder } from '../../placement/construct';
import { SheetSpace } from '../../placement/sheet-space';
import type { Budget } from '../../search/budget';
import type { Fitting } from './fitting';
import type { FreeArea } from './free-area';
import { TrackedAreas } from './tracked-areas';

/** Bounds the cost of a fit where there are many kinds of part. */
const MOST_TRACKED_AREAS = 36;
/** Each tracked area needs a no-fit polygon with every orientation. The time allows for this many a second. */
const POLYGONS_PER_SECOND = 1000;
/** Added to every loss, as a share of the smallest part's area: where no room is left to lose, worth decides. */
const LEAST_LOSS = 1e-3;

/** A step may take this many times its even share of the time, since later steps have fewer places to try. */
const PACE = 2;

export class Pass {
  private readonly worths: number[];
  private readonly order: Item[];
  private readonly trackedAreas = new Map<Bin, TrackedAreas>();
  private readonly gaugeCount: number;
  private readonly leastLoss: number;

  constructor(
    private readonly problem: Problem,
    private readonly fitting: Fitting,
    private readonly budget: Budget,
  ) {
    this.worths = problem.items.map((item) => fitting.worth(item));
    this.order = placingOrder(problem, ({ index }) => this.worths[index]);
    const orientations = problem.items.reduce((sum, { collider }) => sum + collider.choices.length, 0);
    const affordable = Math.floor((POLYGONS_PER_SECOND * budget.secondsLeft()) / orientations);
    this.gaugeCount = Math.max(2, Math.min(MOST_TRACKED_AREAS, affordable));
    this.leastLoss = LEAST_LOSS * problem.items.reduce((least, { area }) => Math.min(least, area), Infinity);
  }

  /** `sheetsLeft` counts this one. */
  fill(sheet: Sheet, supply: Readonly<Supply>, sheetsLeft: number): Sheet {
    const { problem, budget } = this;
    if (budget.expired()) return sheet;
    const left = [...supply];
    const waiting = ({ index }: Item): boolean => left[index] > 0;
    const space = new SheetSpace(problem.engine, sheet.bin, sheet.placed);
    const trackedAreas = this.trackedAreas.get(sheet.bin) ?? new TrackedAreas(problem, sheet.bin, this.gaugeCount);
    this.trackedAreas.set(sheet.bin, trackedAreas);
    trackedAreas.watch(this.order.filter(waiting).reverse());
    const [steps, stepsOnSheet] = this.stepsAhead(sheet.bin, supply, sheetsLeft);
    for (let step = 0; !budget.expired(); step++) {
      const areas = trackedAreas.read([...sheet.bin.obstacles, ...space.placed], waiting);
      const allowance = budget.share(Math.min(1, PACE / Math.max(steps - step, stepsOnSheet / 4, 4)));
      const best = this.bestFit(space, this.order.filter(waiting), areas, allowance);
      if (!best) break;
      space.add(best);
      left[problem.itemOf(best).index]--;
    }
    return space.toSheet(sheet.count);
  }

  /** When the allowance runs out, the parts of least worth go untried. */
  private bestFit(space: SheetSpace, items: Item[], areas: FreeArea[], allowance: Budget): Placed | null {
    const { problem, fitting, leastLoss } = this;
    let [best, bestFit] = [null as Placed | null, 0];
    for (const item of items) {
      if (best && item.part.priority < problem.itemOf(best).part.priority) break;
      const worth = this.worths[item.index];
      for (const orientation of problem.choicesOn(item, space.bin)) {
        for (const { x, y } of space.region(orientation).corners()) {
          // A later place must win by more than rounding.
          const enough = (worth / bestFit) * (1 - 1e-6) - leastLoss;
          const loss = fitting.loss(areas, orientation, x, y, enough);
          if (loss < enough && space.fits(orientation, x, y))
            [best, bestFit] = [{ orientation, x, y }, worth / (loss + leastLoss)];
        }
        if ((best ? allowance : this.budget).expired()) return best;
      }
    }
    return best;
  }

  /** Estimates the steps to the end of the pass, and on one sheet. A pattern is repeated until a kind of part runs out. */
  private stepsAhead(bin: Bin, supply: Readonly<Supply>, sheetsLeft: number): [number, number] {
    const parts = supply.reduce((sum, count) => sum + count);
    const onSheet = Math.min(parts, (parts * bin.area) / this.problem.areaOfSupply(supply));
    return [Math.min(parts, onSheet * Math.min(sheetsLeft, supply.filter(Boolean).length + 1)), onSheet];
  }
}
