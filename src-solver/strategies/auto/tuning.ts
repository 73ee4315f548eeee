// Every tuning number of the `auto` strategy, by stage.
export const TUNING = {
  search: {
    /** A handful of parts has few layouts: this many seconds for each pair of them has seen them all. */
    fewParts: 6,
    secondsPerPair: 0.1,
    secondsPerLockedPart: 0.01,
    /** The threads send each other their polygons in this many batches. */
    polygonBatches: 30,
    /** Beyond this, repeated sheets are left as they are. */
    mostSheetsExchanged: 500,
    /** With fewer parts on a sheet, exchanges find what draining would. */
    leastPartsDrained: 4,
  },

  /** What each stage takes of the time that is left when it starts. */
  shares: {
    largeOrder: 0.75,
    oneSheet: 0.5,
    restock: 0.35,
    /** Less the share of the parts that lie on the last sheet, times this. */
    pool: 0.82,
    lastSheetWeight: 0.8,
    poolTail: 0.4,
    drainAfterPool: 0.45,
    drain: 0.25,
    lastFirst: 0.5,
    drainCrowded: 0.55,
    keptForCloseFits: 0.2,
    closeFits: 0.5,
    tidyOthers: 0.15,
    /** Of the whole time. */
    tidyLast: 0.004,
  },

  firstPlans: {
    /** Up to this many parts, the column packer is as good as instant. */
    fewParts: 150,
    /** Beyond this many, the threads share the ways of filling between them. */
    manyParts: 1500,
    /** Exact placement needs a field for every pair of kinds. It takes more parts where the stock runs out first. */
    mostKindsExact: 40,
    mostPartsExact: 10_000,
    /** How much a low place counts against a left one in exact placement, each entry as likely as the next. */
    leans: [1e-4, 1e-4, 0.3, 1e4],
    /** A part that takes this share of its box is nearly a rectangle. */
    boxy: 0.85,
    /** For the first plan of a large job, and for the best. Between them, it goes by the time for each part. */
    roughFineness: 40,
    finest: 250,
    secondsPerFineness: 4e-6,
    /** Shares of the time left for regular patterns, which get more with this many copies of each kind. */
    patternShare: 0.03,
    manyCopiesPatternShare: 0.2,
    manyCopies: 50,
    /** Shares for best-fit placement, by the fields that the separator would need. */
    bestFitShares: [
      { fields: 3000, share: 0.1 },
      { fields: 10_000, share: 0.2 },
      { fields: 50_000, share: 0.3 },
      { fields: Infinity, share: 0.85 },
    ],
    manyPartsBestFitShare: 0.4,
    /** After this share of that time, it is too late to start on trials. */
    latestTrials: 0.5,
    /** Varied orders: their shares, how far sizes and prices are blurred, and the failures in a row that end them. */
    orderShare: 0.02,
    boxyOrderShare: 0.04,
    blurs: [1.2, 2],
    priceBlur: 1.15,
    patience: 30,
    /** The same for varied choices of parts, where the stock runs out. */
    choiceShare: 0.35,
    choicePatience: 300,
    restBlur: 3,
    plainOrderChance: 0.5,
    twoNewLeadersChance: 0.3,
    leaderStaysChance: 0.7,
    equalFullness: 0.01,
  },

  smallParts: {
    /** Beyond this many parts, filling the voids takes too long. */
    mostParts: 1500,
    /** Small parts take at most this share of all footprints, and are at least this share of the parts. */
    mostFootprint: 0.09,
    leastShare: 0.05,
    /** The first plan's voids must take this many times their number. Kinds that fail are dropped, in rounds. */
    surplus: 1.2,
    rounds: 3,
    /** Shares of the time: for choosing them, and for the search without them. */
    choosingShare: 0.025,
    searchShare: 0.975,
    /** The search does this many times the work of filling the voids before it fills them again. */
    workPerFilling: 25,
    /** It ends after this many plans in a row whose voids do not take them all. */
    mostOverflows: 2,
    /** If that is before these shares of the time, all parts are constructed again, and moved between sheets. */
    latestConstructing: 0.25,
    latestExchanging: 0.6,
  },

  pacedFill: {
    rule: { kinds: 2, depth: 0.4, leftward: 0.3, larger: 0.25 },
    /** At most this many kinds compete for a place, and one in this many of all. */
    mostKinds: 48,
    kindsPerRival: 4,
    partsBetweenChecks: 64,
    /** The kinds change by the ratio of the time allowed to the time taken, to this power. */
    damping: 0.4,
  },

  closeFits: {
    /** Precise fields are slow to build, so this is for few kinds, and for fewer still unless a sheet is nearly saved. */
    mostKinds: 12,
    mostKindsInPatterns: 3,
    /** A sheet is nearly saved when it holds this few parts, or they cover this share of it. */
    fewParts: 2,
    smallShare: 0.04,
    constructingShare: 0.6,
  },

  constructions: {
    /** About how many columns a typical part spans. */
    fineness: 100,
    rule: { kinds: 1, depth: 0.6, leftward: 0.2, larger: 0.3 },
    /** A regular pattern needs this many copies, which cover this share of a square of the sheet's width. */
    fewestForLattice: 4,
    leastPatternShare: 0.25,
    /** Of the time for patterns, for the lattices of one kind among several. */
    latticeShare: 0.4,
    /** Varied lattices are drawn from this many of the best, and shifted along their rows with this chance. */
    variedLattices: 60,
    shiftChance: 0.5,
    /** A part that takes this share of its box is also loaded as a box, lying and standing. */
    palletFullness: 0.75,
  },

  fillTrials: {
    /** A part's worth is its footprint to this power, so that the large and awkward are not left for last. */
    sizePreference: 1.1,
    /** The chance that a trial starts from nothing, and not from some of the best trial's parts. */
    freshChance: 0.3,
    blurs: [1, 1.3, 2],
    kinds: [1, 1, 2, 4],
    depths: [0.3, 0.6, 1.2],
    leftwards: [0.1, 0.2, 0.4],
    /** Trials in a row that may fail to improve a sheet, for each of its parts. */
    patience: 4,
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
    promisingSeconds: 20,
    /** With spacing, a part that takes this share of its box tiles as that box. */
    leastBoxFullness: 0.97,
    /** Slanted edges are seldom equally long by chance. */
    slantedUncertainty: 0.01,
    /** The corner search prefers larger parts by this power of their size, and takes this many steps in a short run. */
    sizePreference: 0.25,
    cornerSteps: 200,
    assembliesPerPair: 10,
    /** Each round keeps a found sheet with this chance. Every other thread starts gluing only after some rounds. */
    keepChance: 0.7,
    roundsBeforeGlue: 5,
    glueShare: 0.5,
    /** Each new sheet is tried in so many sets, fewer once many sheets are known. */
    mostCombinations: 5,
    combinedSheets: 500,
    fromBestChance: 0.5,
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
    priorityStep: 10,
    /** An order is large when it has all the numbers of either row. */
    fewKinds: { sheets: 4, sheetsPerKind: 3, partsPerSheet: 6 },
    manySheets: { sheets: 20, partsPerKind: 20 },
    /** Of the time, for a regular pattern of each kind. */
    regularShare: 0.2,
    /** Of the time, for lattices at random offsets, where there are at most so many kinds. */
    offsetShare: 0.2,
    mostKindsOffset: 3,
    /** Fresh sheets order the parts by price over a power of area, blurred, and take at most so many copies of each. */
    leastAreaPower: 0.6,
    leastMeritFactor: 0.85,
    mostCopies: [2, 4, 8, Infinity, Infinity],
    leans: [1e-4, 1, 1e4],
    leastChance: 0.01,
    /** The separator's patience grows by this much over the search. */
    firstPatience: 10,
    addedPatience: 20,
  },

  oneSheet: {
    /** The share of a sheet that a search can usually find beyond what a constructed layout holds. */
    nearly: 0.2,
    fullest: 0.93,
    /** A strip that is still longer than this many sheets after a first look will not get there. */
    withinReach: 1.025,
    firstLookShare: 0.2,
  },

  sheetSearch: {
    stretches: 40,
    stretchesBetweenCatchUps: 5,
    /** With fewer parts one thread soon runs out of exchanges, and threads do better each to go its own way. */
    leastPartsShared: 130,
    patience: 30,
    /** Of each stretch for other stock, and of the time left for a look at the last sheet's length. */
    restockShare: 0.5,
    interimShare: 0.03,
  },

  restock: {
    proposals: 30,
    mostClosed: 3,
    mostOpened: 3,
    /** The higher, the likelier it picks a proposal that needs a low utilisation. */
    easiestPreference: 3,
    /** Its exchanges run at the temperature of this point of a whole search. */
    progress: 0.3,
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
    /** A part's share of a sheet, while no sheet has any. */
    usualPart: 0.1,
    /** With more priorities than this, the step between them shrinks. */
    fullSteps: 4,
    /** The separator's patience grows by this much over the search. */
    firstPatience: 6,
    addedPatience: 9,
    /** The chances of an exchange with the pool, of taking copies of one kind from it, and of giving one part fewer. */
    poolChance: 0.5,
    copiesChance: 0.3,
    oneFewerChance: 0.05,
    /** Up to this utilisation, any part is taken to fit. */
    easyUtilisation: 0.4,
    /** A neighbour is the nearest of this share of a sheet's parts, drawn at random. */
    rivalShare: 0.25,
    mostRivals: 60,
  },

  zones: {
    /** In parts. A sheet with more is cut into zones. */
    fewestInZone: 60,
    mostInZone: 400,
    reportsPerRound: 10,
  },

  pool: {
    /** It needs this many parts on each sheet, more than a few kinds, and not too many fields. */
    leastPerSheet: 12,
    fewKinds: 2,
    mostFields: 50_000,
    mostFieldsPerPart: 30,
    /** This many sheets, within these shares of all. */
    firstPool: { sheets: 1.3, least: 0.05, most: 0.3 },
    /** Of the one before. */
    nextPool: 0.3,
    roundsPerOffer: 4,
    /** With this much time for each part one thread runs out of exchanges, and the best of several plans gains more. */
    secondsPerPartApart: 0.04,
    /** A round takes this long, or longer where there are many parts to hand out. */
    leastRoundSeconds: 0.15,
    secondsPerPart: 1e-4,
    leastPoolPerThread: 3,
    /** A part's worth is its footprint to this power. */
    sizePreference: 1.2,
    /** As shares of a typical part's worth. */
    firstTemperature: 0.08,
    lastTemperature: 0.004,
    /** How many parts come from the pool and go to it, each entry as likely as the next. */
    given: [1, 1, 1, 2],
    taken: [0, 1, 1, 1, 2, 2, 3],
    /** In footprints of a typical part. Larger rises are tried ever more seldom. */
    likelyRise: 0.6,
    leastChance: 0.001,
    /** The separator's patience grows by this much over the search. */
    firstPatience: 6,
    addedPatience: 10,
    neighbourhood: 30,
    /** Free parts that take less of their box have no side to lie on, and are tried at more angles. */
    widenBelowFullness: 0.6,
    /** Of the time left: for each stage but the last, and for laying out the pool. */
    stageShare: 0.65,
    refillShare: 0.06,
    /** Of the whole search's time left, where only a few parts stay in the pool. */
    nearMissShare: 0.8,
  },

  insertion: {
    turnChance: 0.2,
    mostKindsTurning: 30,
    /** On a crowded sheet only this many parts around the change may move. */
    neighbourhood: 100,
    /** A sheet with up to this many times the neighbourhood moves whole. */
    wholeSheet: 1.5,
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
    /** Where the sheets do not fit one group, the time is shared between this many. */
    groups: 8,
    /** A last sheet of no more parts may be saved by placing them first. */
    fewAwkward: 3,
    /** Its share of the time: with parts unplaced, on a roll, and else by its parts over the number of sheets. */
    shares: { unfinished: 0.01, roll: 0.7, least: 0.03, most: 0.4, perPart: 0.01 },
    /** Of that, for exploring before the squeeze. Free parts that have not turned yet gain most in the squeeze. */
    exploringShares: { fixed: 0.87, turning: 0.8, free: 0.6 },
    beforeTurningShare: 0.4,
    /** Of the first exploring. Threads that go their own ways find different arrangements, and the best goes on. */
    apartShare: 0.6,
  },

  tidy: {
    /** The parts that settle together. */
    batch: 300,
    /** Parts settle in order of their left sides, and of their lower sides divided by this. */
    columnsFirst: 100,
    /** A part that takes this share of its box is set square from further off. */
    boxy: 0.75,
    boxyDegrees: 20,
    otherDegrees: 5,
    effort: { patience: 5, local: true },
    squaringShare: 0.5,
    /** The stage before may end a little late, and must not leave the last sheet untidy. */
    overtimeSeconds: 0.06,
  },

  strip: {
    /** The parts that move in one attempt on a long strip. */
    window: 120,
    /** A strip of up to this many moves whole. */
    mostWhole: 240,
    /** Cuts are shares of the length. They halve from the first to the working one, which fades over the search. */
    firstCut: 0.03,
    workingCut: 0.007,
    fade: 0.35,
    /** Beyond this many parts, the working cut shrinks with this power of their number. */
    partsAtFullCut: 40,
    cutFalloff: 0.7,
    poolSize: 12,
    /** After a miss, the chance of starting over from the best layout with a smaller cut. */
    freshChance: 0.1,
    leastFreshCut: 0.3,
    firstEffort: { patience: 30 },
    workingEffort: { patience: 80, strikes: 2 },
    /** A miss is disturbed by swapping two of the largest parts. */
    swappableShare: 0.8,
    fewestSwappable: 3,
    /** As a share of the length. */
    leastProgress: 1e-4,
    /** The last sheet of a large job may hold a handful of parts. This much work for each pair, in vain, is enough. */
    fewParts: 6,
    workPerPair: 1e6,
  },

  /** The last small cuts. They grow after a success and decay after a miss, to a least cut that fades with the time. */
  squeeze: {
    firstCut: 0.001,
    growth: 1.5,
    decay: 0.7,
    fadingCut: 0.0005,
    lastCut: 2e-5,
    effort: { patience: 50, strikes: 2 },
    localChance: 0.5,
    turnChance: 0.3,
  },

  /** Cuts in one stretch of a long strip, as shares of the stretch. Smaller cuts get more patience. */
  sweep: {
    firstCut: 0.005,
    leastCut: 2e-4,
    mostCut: 0.05,
    growth: 1.1,
    decay: 0.7,
    patienceTimesCut: 0.1,
    mostPatience: 100,
    /** A strip is cut into a zone for each thread, of at least this many parts. A round takes this long, or longer. */
    fewestInZone: 130,
    leastRoundSeconds: 0.25,
    secondsPerPart: 5e-5,
  },
};
