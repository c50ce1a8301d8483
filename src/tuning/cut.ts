// The stage that prices moves by the smallest cut. All were set by trial on starlink-550 with 214 gateways.

export const CUT = {
  /** A link is nearly full once its ends' prices differ by a few times this. Less is truer, and settles more slowly. */
  smoothing: 0.08,
  /** A feeder link goes from idle to full over this range of its satellite's price. It trades as `smoothing` does. */
  feederRamp: 0.1,
  /** Prices settle faster if each step overshoots by this factor. At 2 they would not settle. */
  overRelaxation: 1.5,
  /** Passes over the prices: at the start, before each sweep, and round a move. More price better, in more time. */
  firstPasses: 60,
  passes: 12,
  localPasses: 2,
  /** Links that later states add are unknown, so those that last count as this much faster for each second ahead. */
  rateGrowthPerS: 0.0005,
  /** The share of its rate that any link counts as carrying. More fills idle terminals, which shortens paths. */
  standby: 0.05,
  /** While paths are too long, that share grows to at most this. */
  maxStandby: 0.2,
};

export const SWEEPS = {
  /** The work of one satellite's turn, for each moment ahead. Measured. */
  turnWork: 3700,
  /** A turn looks at about this many partners. More find better links, in fewer sweeps. */
  partners: 100,
  /** A link gains about this share of its worth at the prices before it. More tries moves that then fail. */
  trust: 0.8,
  /** Each guess is lowered by up to this share, so that a move that failed does not come first every time. */
  noise: 0.2,
  /** A new link must gain this share of a link's rate. More saves changes, and delivers less. */
  minGain: 0.01,
};

export const SHORTCUTS = {
  /** The limit on the longest path is the grid's, times this for each doubling of the weight of paths. */
  limitPerDoubling: 0.95,
  /** Paths are first brought within the limit at this progress, so that later sweeps can make up for it. */
  firstAt: 0.7,
  /** Each round at the end scores all paths again. More rounds meet the limit more surely. */
  maxRounds: 8,
  /** Above so many satellites, only one round is affordable. Set on starlink-real. */
  maxRescoredSatellites: 4000,
  /** Saving a whole limit's length is worth this many full links. More picks bolder shortcuts, which deliver less. */
  savingWorth: 3,
  /** A round looks at so many far pairs; for each, at so many satellites; and at so many partners of those. */
  maxPairs: 60,
  maxStarts: 300,
  maxPartners: 200,
};
