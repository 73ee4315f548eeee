import { DEFAULT_SEARCH, type SearchOptions } from '../../src-core/job/nest-request';
import type { StrategyName } from '../../src-core/job/strategies';
import { changeSettings, type Settings, settings } from '../state/settings';

export const EFFORT_SECONDS: Record<Settings['effort'], number | null> = {
  quick: 5,
  normal: 20,
  thorough: 120,
  endless: null,
};

/** How to search. Only the effort is remembered: every run of the app starts with the automatic method. */
class Method {
  strategy = $state<StrategyName>('auto');
  variants = $state.raw<Record<string, string>>({});

  get options(): SearchOptions {
    const { strategy, variants } = this;
    return { ...DEFAULT_SEARCH, strategy, variants, seconds: EFFORT_SECONDS[settings.value.effort] };
  }

  choose(strategy: StrategyName, variants: Record<string, string> = {}): void {
    this.strategy = strategy;
    this.variants = variants;
  }

  adopt({ strategy, variants, seconds }: SearchOptions): void {
    this.choose(strategy, variants);
    const efforts = Object.keys(EFFORT_SECONDS) as Settings['effort'][];
    const effort = efforts.find((each) => EFFORT_SECONDS[each] === seconds);
    if (effort) changeSettings({ effort });
  }
}

export const method = new Method();
