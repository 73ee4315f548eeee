import { T } from '../../kernel/kernel';
import { rightmost } from '../../model/figure';
import { construct, placingOrder, scanlinePackers } from '../../placement/construct';
import type { Strategy } from '../strategy';
import { shorten } from './shorten';
import { lastSheetIndex } from '../../model/plan';

export const auto: Strategy = {
  begin(search) {
    const { problem } = search;
    const [order, packerOf] = [placingOrder(problem), scanlinePackers(problem, T('fineness', 24))];
    search.offer(
      construct(problem, search.best() ?? problem.pinned, (sheet, supply) =>
        packerOf(sheet.bin).fill(sheet, order, supply),
      ),
    );
  },

  run(search) {
    const plan = search.best() ?? [];
    const last = lastSheetIndex(search.problem, plan);
    if (last < 0) return 'optimal';
    shorten(search, plan[last], search.budget, {
      found: (sheet) => search.offer(plan.with(last, sheet)),
      rival: () => {
        const best = search.best();
        return plan.length === 1 && best && rightmost(best[0].placed) ? best[0] : null;
      },
    });
    return 'expired';
  },
};
