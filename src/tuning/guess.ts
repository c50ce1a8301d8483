// The stage that guesses links by their lengths and the demand under them.

/** Set by trial on starlink-550. */
export const GUESS = {
  /** A guessed link is the best of this many. More draws follow the prior more closely, with less variety. */
  draws: 6,
  /** A first state tries a guess at each of these shares of the reach. Long links save hops, and short ones detours. */
  lengthShares: [0.45, 0.6, 0.75, 0.3],
  /** Paths count this many times as much when guesses are compared, since loads are far easier to mend. */
  pathFactor: 2.5,
  /** Routing places links better than a guess, so this many states' worth of new links stay idle for it. */
  idleStates: 1.5,
  /** At most so many, since routing cannot take up more in one state. */
  maxIdle: 120,
  /** Guesses may take this share of a hard cap. More fills idle terminals sooner, and less well. */
  capShare: 0.5,
};

/** The terms of a link's prior, each in changes. Set by trial on starlink-550. */
export const PRIOR = {
  /** The cost of differing from the usual length by a whole reach. More evens out the loads, and narrows the choice. */
  oddLength: 2,
  /** What the same extra length gains over the highest demand, where it keeps passing traffic away. */
  lengthOverDemand: 2,
  /** What a link gains for having only one end over high demand, and so not carrying the demand of both. */
  oneEndOverDemand: 1.1,
  /** The prior looks at up to so many instants. More would only cost time. */
  maxInstants: 3,
};
