// Every tuning number of the `auto` strategy, by stage.
export const TUNING = {
  search: {
    /** A handful of parts has few layouts: this many seconds for each pair of them has seen them all. */
    fewParts: 6,
    secondsPerPair: 0.1,
    /** Beyond this, repeated sheets are left as they are. */
    mostSheetsExchanged: 500,
  },

  firstPlans: {
    /** Up to this many parts, the column packer is as good as instant. */
    fewParts: 150,
    /** Beyond this many, the threads share the ways of filling between them. */
    manyParts: 1500,
    /** Exact placement needs a field for every pair of kinds. */
    mostKindsExact: 40,
    /** Variations in a row that may fail to improve. */
    patience: 30,
  },

  constructions: {
    /** How many scanlines a typical part spans. */
    fineness: 100,
    fewestForLattice: 4,
  },

  exactFits: {
    mostKinds: 300,
    mostAssembled: 40,
    evenOut: { patience: 10, local: true },
    /** Of the budget: when the parts' area is a whole number of sheets, which is seldom chance, and when it is not. */
    promisingShare: 0.7,
    passingShare: 0.03,
    /** A cut right across a sheet leaves rectangles, so a join that makes another shape is more likely chance. */
    oddShapeUncertainty: 2.5,
    mostClusters: 150_000,
    mostCorners: 32,
  },

  largeOrder: {
    mostKinds: 120,
    rounds: 10,
    /** Of each round, for sheets filled from nothing. */
    freshShare: 0.15,
    /** As shares of a typical part's price, and of its area. */
    temperature: 0.03,
    likelyRise: 0.25,
    stepsPerWalk: 300,
    mostPatterns: 3000,
    /** Leaving a part out costs this many times the stock it would take. */
    shortagePrice: 50,
  },

  oneSheet: {
    /** The share of a sheet that a search can usually find beyond what a constructed layout holds. */
    nearly: 0.2,
    fullest: 0.93,
    /** A strip that is still longer than this many sheets after a first look will not get there. */
    withinReach: 1.025,
  },

  sheetSearch: {
    stretches: 40,
    stretchesBetweenCatchUps: 5,
    /** With fewer parts one thread soon runs out of exchanges, and threads do better each to go its own way. */
    leastPartsShared: 130,
    patience: 30,
    proposals: 30,
  },

  exchange: {
    /** How many parts an exchange gives and takes, each entry as likely as the next. */
    given: [1, 1, 1, 2, 2, 3],
    taken: [0, 1, 1, 1, 2, 2, 3],
    /** Placing a part outweighs any rearrangement of the same area. */
    placingWorth: 4,
    priorityStep: 1000,
    emptiedWorth: 1,
    /** As shares of a typical part. */
    firstTemperature: 0.03,
    lastTemperature: 0.003,
    likelyRise: 0.6,
    /** The pool always takes a part back, so exchanges with it can afford to run hotter. */
    poolHeat: 4,
    emptiestChance: 0.5,
    leastChance: 0.0003,
    proposalsPerCheck: 8,
  },

  insertion: {
    turnChance: 0.2,
    mostKindsTurning: 30,
    /** On a crowded sheet only this many parts around the change may move. */
    neighbourhood: 100,
    /** The nearest share of the misses is tried again with this many times the patience. */
    nearShare: 0.28,
    morePatience: 3,
    retries: 2,
    /** How fast the limits for a near miss follow the misses met. */
    learningRate: 0.1,
    /** Larger sheets never meet the same set of parts twice. */
    mostPartsRemembered: 40,
    mostResults: 30_000,
    /** How much each failure lowers the chance that the same parts are tried again. */
    failureWeight: 0.4,
  },

  lastSheet: {
    /** With more kinds than this, every new angle costs more fields than it wins back. */
    mostKindsTurning: 20,
    turnChance: 0.3,
    /** How many parts are separated together, over several sheets. One sheet beside the last may bring more. */
    groupParts: 160,
  },

  strip: {
    /** The parts that move in one attempt on a long strip. */
    window: 120,
    /** Cuts are shares of the length. They halve from the first to the working one, which fades over the search. */
    firstCut: 0.03,
    workingCut: 0.007,
    fade: 0.35,
    /** Beyond this many parts, the working cut shrinks with their number. */
    partsAtFullCut: 40,
    poolSize: 12,
    /** After a miss, the chance of starting over from the best layout with a smaller cut. */
    freshChance: 0.1,
    squeezeTurnChance: 0.3,
    /** The last sheet of a large job may hold a handful of parts. This much work for each pair, in vain, is enough. */
    fewParts: 6,
    workPerPair: 1e6,
  },
};
