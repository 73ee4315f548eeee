import type { StrategyName } from '../../src-core/job/strategies';
import { auto } from './auto/auto';
import { hyper } from './hyper/hyper';
import { jostle } from './jostle/jostle';
import { djd, mergeDjd } from './merge-djd/merge-djd';
import { onePass } from './one-pass/one-pass';
import type { Strategy } from './strategy';
import { swarm } from './swarm/swarm';

export const IMPLEMENTATIONS: Record<StrategyName, Strategy> = {
  auto,
  swarm,
  'one-pass': onePass,
  hyper,
  jostle,
  'merge-djd': mergeDjd,
  djd,
};
