import type { StrategyName } from '../../src-core/job/strategies';
import { auto } from './auto/auto';
import type { Strategy } from './strategy';

export const IMPLEMENTATIONS: Partial<Record<StrategyName, Strategy>> = {
  auto,
};
