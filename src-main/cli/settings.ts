// From options to the settings of the core.
import { InputError } from '../../src-core/input-error';
import { JOB_LIMITS } from '../../src-core/job/limits';
import { DEFAULT_SEARCH, type SearchOptions } from '../../src-core/job/nest-request';
import type { RotationRule } from '../../src-core/job/part';
import { STRATEGIES, STRATEGY_NAMES, type StrategyName } from '../../src-core/job/strategies';
import { type Arguments, choiceOf } from './arguments';

const MOST_THREADS = 256;

export function searchOptions(args: Arguments): SearchOptions {
  const strategy = args.choice('strategy', STRATEGY_NAMES) ?? DEFAULT_SEARCH.strategy;
  const work = args.amount('work') ?? null;
  return {
    strategy,
    variants: variantsOf(args, strategy),
    seconds: args.amount('time') ?? (work === null ? DEFAULT_SEARCH.seconds : null),
    work,
    seed: args.whole('seed', -(2 ** 31), 2 ** 32 - 1) ?? DEFAULT_SEARCH.seed,
    threads: args.whole('threads', 1, MOST_THREADS) ?? null,
  };
}

function variantsOf(args: Arguments, strategy: StrategyName): Record<string, string> {
  const { variants } = STRATEGIES[strategy];
  const chosen = args.pairs('variant').map(({ key, value, subject }) => {
    const variant = variants.find(({ name }) => name === key);
    if (variant) return [key, choiceOf(value, subject, variant.values)];
    const offered = variants.map(({ name }) => name).join(', ');
    throw new InputError(`${subject}: ${strategy} has ${offered ? `the variants ${offered}` : 'no variants'}.`);
  });
  return Object.fromEntries(chosen);
}

export function rotationRule(args: Arguments): RotationRule | undefined {
  const text = args.text('rotations')?.toLowerCase();
  if (text === undefined) return undefined;
  if (text === 'free') return { kind: 'free' };
  const degrees = text === 'none' || text === '0' ? 360 : Number(text.replace(',', '.'));
  if (degrees >= JOB_LIMITS.finestRotationStep && degrees <= 360) return { kind: 'step', degrees };
  throw new InputError(
    `--rotations ${text}: give none, free, or a step from ${JOB_LIMITS.finestRotationStep} to 360 degrees.`,
  );
}
