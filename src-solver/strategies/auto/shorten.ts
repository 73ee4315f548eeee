// Makes the parts on one sheet or roll take less of its length: cut a little off, separate, and again.
import { T } from '../../kernel/kernel';
import { type Placed, rightmost } from '../../model/figure';
import type { Sheet } from '../../model/plan';
import type { Budget } from '../../search/budget';
import { type Effort, separate, type Separation } from '../../search/separator';
import type { Search } from '../strategy';

export interface Listener {
  found(sheet: Sheet): void;
  rival(): Sheet | null;
}

export function shorten(search: Search, sheet: Sheet, budget: Budget, listener: Listener): void {
  const { problem, random } = search;
  const { bin } = sheet;
  const left = bin.room.minX;
  let best: readonly Placed[] = sheet.placed;
  let right = rightmost(best);
  const attempt = (placed: readonly Placed[], target: number, effort: Effort, within: Budget): Separation => {
    const result = separate(
      problem.catalogue,
      { room: { ...bin.room, maxX: target }, placed, fixed: bin.obstacles },
      effort,
      within,
    );
    if (result.overlap === 0) {
      best = result.placed;
      right = rightmost(best);
      listener.found({ ...sheet, placed: best });
    }
    return result;
  };
  const adopt = (): boolean => {
    const rival = listener.rival();
    if (!rival || rightmost(rival.placed) >= right) return false;
    best = rival.placed;
    right = rightmost(best);
    return true;
  };
  const squeezed = (target: number): Placed[] => {
    const cut = random.between(left, right);
    return best.map((one) => (one.x > cut && !one.locked ? { ...one, x: one.x - (right - target) } : one));
  };
  const explore = budget.share(T('explore', 0.85));
  let ratio = 0.02;
  let pool: Separation[] = [];
  const least = T('ratio', 0.005);
  while (!explore.expired()) {
    if (adopt()) pool = [];
    const target = right - ratio * (right - left);
    let start: Placed[];
    if (pool.length === 0) start = squeezed(target);
    else {
      start = [...pool[Math.floor(random.next() ** 3 * pool.length)].placed];
      const large = start
        .map((_, i) => i)
        .sort((a, b) => problem.itemOf(start[b]).grossArea - problem.itemOf(start[a]).grossArea)
        .slice(0, Math.max(3, start.length >> 1));
      const a = random.pick(large);
      const b = random.pick(large.filter((i) => start[i].orientation.figure !== start[a].orientation.figure)) ?? a;
      if (!start[a].locked && !start[b].locked)
        [start[a], start[b]] = [
          { ...start[a], x: start[b].x, y: start[b].y },
          { ...start[b], x: start[a].x, y: start[a].y },
        ];
    }
    const result = attempt(
      start,
      target,
      ratio > least ? { patience: 40 } : { patience: T('patience', 150), strikes: T('strikes', 3) },
      explore,
    );
    if (result.overlap === 0) pool = [];
    else if (ratio > least) ratio = Math.max(least, ratio / 2);
    else pool = [...pool, result].sort((a, b) => a.overlap - b.overlap).slice(0, 100);
  }
  problem.setLevel('fine');
  const squeeze = budget.share(1);
  while (!squeeze.expired()) {
    adopt();
    const target = right - (0.00005 + 0.001 * (1 - squeeze.progress())) * (right - left);
    attempt(squeezed(target), target, { patience: 50, strikes: 2 }, squeeze);
  }
}
