// The strategies as users see them. src-solver/strategies holds what they do.
export const STRATEGY_NAMES = ['auto', 'jostle', 'merge-djd', 'djd', 'swarm', 'one-pass', 'hyper'] as const;

export type StrategyName = (typeof STRATEGY_NAMES)[number];

export interface VariantOption {
  /** As in `--variant name=value`. */
  name: string;
  label: string;
  /** The first is the default. */
  values: string[];
}

export interface StrategyInfo {
  label: string;
  summary: string;
  variants: VariantOption[];
}

export const STRATEGIES: Record<StrategyName, StrategyInfo> = {
  auto: {
    label: 'Automatic',
    summary: 'The best choice for nearly every job.',
    variants: [],
  },

  jostle: {
    label: 'Jostle',
    summary: 'Shakes the parts from one end of the sheets to the other.',
    variants: [
      { name: 'search', label: 'Search', values: ['ijs1', 'js', 'ijs2', 'ijs3'] },
      { name: 'rule', label: 'Placing rule', values: ['mu', 'bl', 'ml'] },
      { name: 'angles', label: 'Angles of parts that turn freely', values: ['tuned', 'fixed'] },
    ],
  },

  'merge-djd': {
    label: 'Merge and fill',
    summary: 'Joins parts that match, then fills one sheet at a time.',
    variants: [
      { name: 'placement', label: 'Placing rule', values: ['icad', 'cad'] },
      { name: 'threshold', label: 'Least fitness for a join', values: ['falling', '2', '1.7', '1.4'] },
    ],
  },

  djd: {
    label: 'Fill sheet by sheet',
    summary: 'Starts each sheet with large parts and completes it with small groups.',
    variants: [{ name: 'placement', label: 'Placing rule', values: ['cad', 'icad'] }],
  },

  swarm: {
    label: 'Particle swarm',
    summary: 'Searches for the best order in which to lay the parts.',
    variants: [
      { name: 'placement', label: 'Placement', values: ['by-job', 'pixel', 'd-function'] },
      { name: 'compaction', label: 'Compaction', values: ['on', 'off'] },
      { name: 'local-search', label: 'Local search', values: ['on', 'off'] },
    ],
  },

  'one-pass': {
    label: 'One pass',
    summary: 'Adds the best-fitting part again and again, and repeats good sheets.',
    variants: [
      {
        name: 'fit',
        label: 'Fitting function',
        values: ['by-problem', 'opt1', 'opt2', 'opt1.5', 'opt2.5', 'opt3', 'opt4', 'opt3.5', 'opt4.5', 'all'],
      },
      { name: 'problem', label: 'Kind of problem', values: ['by-job', 'knapsack', 'fill', 'cutting-stock'] },
    ],
  },

  hyper: {
    label: 'Hyper-heuristic',
    summary: 'Learns which placing rules suit the job.',
    variants: [
      {
        name: 'placement',
        label: 'Placement operator',
        values: ['all', 'pbu', 'ptd', 'plr', 'prl', 'hha', 'hhb', 'none'],
      },
      { name: 'filling', label: 'Filling operator', values: ['all', 'fa', 'fb', 'fc'] },
      { name: 'vertices', label: 'Vertices to try', values: ['virtual', 'own'] },
      { name: 'mode', label: 'Use of threads', values: ['parallel', 'sequential'] },
      { name: 'passes', label: 'Passes over the sheets', values: ['many', 'one'] },
    ],
  },
};
