import { STRATEGIES, type StrategyName } from '../../../src-core/job/strategies';
import type { StockForm } from '../../../src-core/job/stock';
import type { Problem } from '../../model/problem';

const STOCK_WORDS: Record<StockForm['kind'], string> = { sheet: 'a sheet', roll: 'a roll', remnant: 'a remnant' };

/** Tells the operator that a method cannot work as asked, and what to do. */
export function refusal(strategy: StrategyName, cannot: string, remedy: string): string {
  return `The method "${STRATEGIES[strategy].label}" cannot ${cannot}. ${remedy}, or choose "${STRATEGIES.auto.label}".`;
}

/** Null unless the problem has stock of one of these kinds. */
export function refuseStock(strategy: StrategyName, problem: Problem, kinds: StockForm['kind'][]): string | null {
  const kind = kinds.find((one) => problem.bins.some(({ stock }) => stock.form.kind === one));
  return kind ? refusal(strategy, `nest on ${STOCK_WORDS[kind]}`, 'Nest on sheets only') : null;
}
