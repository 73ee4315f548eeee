// The parameters of the search for shared edges.
export const TUNING = {
  /** Of the stock that the search without shared edges took. It had only part of the time, so this is under 1%. */
  mostExtraStock: 0.006,
  /** Shares of the time that is left when each stage begins. Closing gaps takes the rest. */
  stages: {
    tiles: 0.05,
    plain: { beforeGrids: 0.4, alone: 0.92, afterGrids: 0.75, least: 0.5 },
    grids: { beforeRest: 0.2, alone: 0.4 },
    rest: 0.35,
    /** The strategy gets no more time once shared edges have saved this share of the stock. */
    clearSaving: 0.025,
    /** With no limit, the search runs in rounds that start this long and double. */
    firstRoundSeconds: 10,
    /** In millions of look-ups: what the strategy gets even when a work limit is used up. */
    leastWork: 0.01,
  },
  closing: {
    /** The share of the stock that is left under the limit which closing gaps may take. */
    shareOfSpare: 0.15,
    /** The first passes over a sheet take no chances. Layouts are compared, and previewed, after these. */
    openingPasses: 4,
    /** A layout of no more parts gets them even when the time is up. */
    alwaysOpenedParts: 150,
    /** About what they take, in seconds and in millions of look-ups. */
    openingPerPart: { seconds: 0.0006, work: 0.006 },
    /** They may run this far past the time limit, since a layout with open gaps shares nothing. */
    overtimeSeconds: 0.2,
    /** A preview gets this share of the time since the one before. */
    preview: { share: 0.08, leastSeconds: 0.03 },

    passesPerOffer: 4,
    /** A sheet is finished after this many passes with no gain. */
    patience: 150,
    /** After this many passes with no gain, a sheet goes back to how it began. */
    restartAfter: 25,
    /** The farthest that one pass moves a part, in mean sides of the parts' boxes. */
    farthestShift: 0.6,
    /** The lengths that order the joints are blurred by up to this factor. */
    blur: 1.5,
    /** The exchanges of joints that one pass tries. Each costs in proportion to the sheet's parts. */
    exchanges: { most: 30, timesParts: 4000 },
    /** A joint that is there already counts for up to this many times its length. */
    presentWeight: 3,
    /** What lining up the ends of a joint is worth, as a share of its length. */
    liningUp: 0.25,
    /** An edge must lean this much (a sine) against the direction of a pass for its gap to be closed by it. */
    leastLean: 0.2,
    /** In millimetres: how far outside a curve its polygon may lie. */
    curveTolerance: 0.05,
  },
  tiles: {
    /** Further kinds of part get tiles only while there is time. */
    kindsAlwaysTried: 8,
    /** Grids are tried where the parts that have tiles make up this share of the job's area. */
    leastShareOfJob: 0.2,
    /** And, where the spacing is the kerf, this share of the area of the parts that could share edges. */
    leastShareWhenTight: 0.85,
    /** The share of its place in a grid that a tile's outlines must cover. */
    leastFullness: 0.8,
    /** The longest edges of a part that are tried along x and y. */
    squaredEdges: 3,
    /** The longest edges of a part that are tried against each other for a pair. */
    pairEdges: 8,
    /** The valid pairs with the smallest boxes that are compared. */
    pairsCompared: 8,
    /** What sharing all of its outline is worth to a tile, against its fullness. */
    sharingWorth: 0.3,
    /** The share of their room that irregular parts are expected to cover. */
    nestedFullness: 0.75,
  },
  grids: {
    /** The steps of one annealing run, and the temperature that it starts at. */
    steps: 4000,
    temperature: 0.006,
    /** A few parts need fewer steps. */
    stepsPerPart: 80,
    /** The search is finished after this many runs with no gain. */
    patience: 40,
    /** The penalty for each share of stock over the limit, and for each share of the parts' area left over. */
    overLimit: 4,
    leftOver: 20,
    /** The last sheet's length moves in steps, so the area on it guides the search between them. */
    lastSheetArea: 0.3,
  },
};
