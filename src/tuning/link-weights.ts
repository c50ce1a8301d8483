// The tuning of link weights, and the search of links that will get them. All were set by trial on starlink-550 and
// its grid, and those for the mean path with 100 cities.

export const LINK_WEIGHTS = {
  /** The extra metres that traffic meets, as a share of the metres that it flies. More lowers the peak, by detours. */
  extraShare: 0.18,
  /** That share falls with this power of the weight of paths: to about 0.6 and 0.06 at the ends of `--prefer`. */
  extraSharePower: -0.59,
  /** Beyond this factor either way, the weight of paths makes no further difference. A bound, not tuned. */
  maxPathWeight: 30,
  /** Detours lengthen the mean path far less than the longest, so this many times the share can be afforded. */
  pathFactors: { longest: 1, mean: 4 },
  /** Over the share, this gives what a per cent of the path counts for when rounds are compared. */
  pathCost: 0.1,
  /** The work of a state, for each satellite: a fifth of the search's. More rounds come nearer the best weights. */
  workPerSatellite: 5e4,
  /** What a round costs besides its routing. Measured. */
  roundWork: 20_000,
  minRounds: 10,
  /** A state with no weights to start from takes this many times the rounds. */
  coldFactor: 2,
  /** Where no link changes, this share of the rounds costs 2% of peak load. */
  staticFactor: 0.7,
};

/** The steps of the tuner. Larger ones arrive sooner, and make traffic flip between parallel routes. */
export const WEIGHT_STEPS = {
  /** A link's first step, in mean link lengths for each 100% that it is off target: from no weights, and from old ones. */
  cold: 0.7,
  warm: 0.4,
  /** Steps shrink to this share over the rounds. */
  last: 0.4,
  /** A link's own step grows while it moves one way, and shrinks when it turns round. */
  gain: { grow: 1.15, shrink: 0.6, min: 0.2, max: 3 },
  /** A link keeps this share of its last peak a round, so that it is not eased as soon as traffic flips away. */
  peakHold: 0.75,
  /** How far the target moves for each 100% that the extra metres are off their share, up to `maxOverspend`. */
  targetFeedback: 0.2,
  maxOverspend: 3,
  /** Over this part of the rounds, raising narrows to links above `nearPeak` of the best peak, and easing stops. */
  settling: { from: 0.1, to: 0.7 },
  nearPeak: 0.97,
  /** A link above the limit is pushed some way below it, to no less than this share. */
  minAim: 0.85,
  /** Other weights must gain this much on those that tuning started from, as each change moves traffic. */
  minGain: 0.01,
};

/** Link weights level the peaks and pay in detours, so the search for their links differs. */
export const SEARCH_UNDER_WEIGHTS = {
  /** It keeps to a soft norm, which lowers the loads of whole regions. */
  maxSharpness: 0.2,
  /** It cares this many times as much for short paths. */
  pathFactor: 1.5,
  /** It does this share of its work, and leaves the rest to the tuning. */
  workFactor: 0.9,
  /** Under a time limit, the shares of the time left: for the search, and for tuning one network in every state. */
  searchTime: 0.5,
  tuningTime: 0.25,
};
