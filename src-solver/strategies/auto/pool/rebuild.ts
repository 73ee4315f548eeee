// Clears a patch of a zone and fills it afresh on columns. Squeezing parts in soon stalls, since it keeps the large
// parts where the first layout put them. Columns leave slack, so the best new patches have parts squeezed in too.
import { boxesMeet, clipBox, mergeBoxes } from '../../../../src-core/geometry/box';
import { distance } from '../../../../src-core/geometry/point';
import type { Random } from '../../../../src-core/random';
import { placedBox } from '../../../model/collider';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { Constructions } from '../constructions';
import { RunningQuantile } from '../running-quantile';
import { TUNING } from '../tuning';
import { anyPointIn, type Zone } from '../zones/zones';
import { applyChange, type Change } from './change';
import type { SqueezeIn } from './squeeze-in';
import type { Worth } from './worth';

const REBUILD = TUNING.rebuild;

export class Rebuild {
  private readonly constructions: Constructions;
  private readonly shortfalls = new RunningQuantile(REBUILD.squeezedShare);

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly worth: Worth,
    private readonly squeezeIn: SqueezeIn,
  ) {
    this.constructions = new Constructions(problem, REBUILD.fineness);
  }

  attempt(zone: Zone, pool: Readonly<Supply>, budget: Budget): Change | null {
    const { problem, random, worth } = this;
    const focus = anyPointIn(zone, random);
    const cleared = Math.round(REBUILD.fewest * (REBUILD.most / REBUILD.fewest) ** random.next());
    const far = zone.placed.toSorted((a, b) => distance(a, focus) - distance(b, focus));
    const near = far.splice(0, cleared + REBUILD.around);
    problem.engine.meter.charge(20 + 10 * zone.placed.length);
    const out = near.slice(0, cleared).filter(({ locked }) => !locked);
    if (out.length === 0) return null;

    const room = far.length === 0 ? zone.room : clipBox(mergeBoxes(near.map(placedBox)), zone.room);
    const border = [...zone.border, ...far].filter((one) => boxesMeet(placedBox(one), room));
    const patch: Zone = { ...zone, room, border, placed: near };
    const supply = [...pool];
    const kept = near.filter((one) => !out.includes(one));
    applyChange({ placed: kept, added: [], removed: problem.itemsOf(out) }, patch, supply, 1);
    applyChange(this.refill(patch, supply, budget), patch, supply, 1);

    const before = worth.ofPlaced(near);
    const shortfall = (): number => before - worth.ofPlaced(patch.placed);
    if (shortfall() > 0 && this.shortfalls.isBelow(shortfall() / Math.sqrt(before)))
      for (let idle = 0; idle < REBUILD.patience && shortfall() > 0 && !budget.expired(); idle++) {
        const change = this.squeezeIn.attempt(patch, supply, budget);
        if (change) applyChange(change, patch, supply, 1);
        if (change && worth.of(change.added) > worth.of(change.removed)) idle = 0;
      }
    if (shortfall() > this.squeezeIn.allowedLoss(before)) return null;
    return { placed: [...far, ...patch.placed], added: problem.itemsOf(patch.placed), removed: problem.itemsOf(near) };
  }

  private refill({ sheet, room, border, placed }: Zone, supply: Readonly<Supply>, budget: Budget): Change {
    const { constructions, problem, random } = this;
    const wide = random.next() < REBUILD.wideChance;
    const fill = constructions.varied(random, random.pick(REBUILD.blurs), budget, { room, wide });
    const all = fill({ ...sheet, placed: [...border, ...placed] }, supply).placed.slice(border.length);
    return { placed: all, added: problem.itemsOf(all.slice(placed.length)), removed: [] };
  }
}
