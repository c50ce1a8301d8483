// The stage that prices moves by lengths and angles. All were set by trial on starlink-real.

export const GEOMETRIC = {
  /** The ideal length, as a share of the longest link. Longer links save hops, and so load, but bend paths. */
  reachShare: 0.272,
  /** In a sparse fleet it is at least so many distances between satellites, so that there is a choice of partners. */
  spacings: 4,
  /** It is never more than this share, since longer links soon end. */
  maxReachShare: 0.55,
  /**
   * By how much paths count beside load, with values between two rows interpolated. For short paths, links may be
   * short (`tooShort` is the cost of that), and quiet regions get nearly the care of busy ones (`loadPower`).
   */
  byPathWeight: [
    { pathWeight: 0.1, lengthFactor: 1.5, tooShort: 60, loadPower: 1 },
    { pathWeight: 1, lengthFactor: 1, tooShort: 60, loadPower: 1 },
    { pathWeight: 6, lengthFactor: 0.85, tooShort: 18, loadPower: 0.25 },
  ],
  /** This stage sees to the paths, so the next counts them at this share of their weights. More costs peak load. */
  laterPathFactor: 0.6,
};

/** The terms of a link's cost. */
export const GEOMETRIC_COSTS = {
  /** For being there at all. It is far below 0, since two idle terminals carry nothing. */
  held: -7,
  /** For being too long. More evens out lengths, and ends links sooner. */
  tooLong: 6,
  /** A link whose length costs more than this is taken to be replaced by then. More favours links that last. */
  usualLength: 1.2,
  /** For two links of one satellite that point the same way. More spreads traffic, with less even lengths. */
  narrow: 0.45,
  /** The narrowness of a usual pair of links, which costs nothing. */
  usualNarrowness: 0.6,
  /** Links are this much longer for each mean load that their region carries, which sends passing traffic round it. */
  longerWhereBusy: 0.315,
  /** The load map's rows and columns. Smaller cells hold too few links for a sample to tell their mean load. */
  mapSize: 12,
  /** A cell's load counts as within this range of the mean, so that no region is given up or overrules the rest. */
  loadRange: { min: 0.2, max: 2.5 },
};

export const ANNEALING = {
  /** Steps for each satellite, in a state that follows another. More lower the cost, in more time. */
  steps: 35,
  /** The same for a first state's two passes: before its loads are known, and after. */
  firstSteps: [20, 100],
  /** A satellite is tried with this many partners, the cheapest within so many ideal lengths. More waste steps. */
  partners: 50,
  partnerLengths: 1.5,
  /** A hotter start leaves local optima, and spends new links on noise. */
  firstTemperature: 0.2,
  lastTemperature: 0.02,
  /** The temperature and the price of a new link are set anew this many times. */
  rounds: 100,
  /** The factor by which that price follows the release of new links. More follows closely, and overshoots. */
  priceStep: 1.06,
};
