// What the search pays for link changes, and how far ahead it looks.

/** Set by trial on starlink-550, unless said otherwise. */
export const CHANGES = {
  /** The usual cap, as a share of the links open to choice. With a few terminals idle, it is within 5% of the links. */
  usualShare: 0.0495,
  /** A small network needs a larger share to move at all: this times the square root of those links. Set on iridium. */
  smallNetworkFactor: 2,
  /** Where many links are lost at once, as in a failure, the cap rises to this share of them. More mends faster. */
  replacedShare: 0.8,
  /** The first stage leaves this share of the cap to the second, which places links better but far more slowly. */
  reservedShare: 0.25,
  /** It leaves no more than this many, which is all that routing can place among 11,000. Set on starlink-real. */
  maxReserved: 100,
  /** New links are released a few at a time, so that each has to beat many others. All are out by this progress. */
  releasedBy: 0.85,
  /** The power of the progress that the release follows. A lower one releases more at first. */
  releasePower: 0.8,
  /** Changing every link has to be worth this much of the logarithm of peak load. More gives longer-lived links. */
  price: 0.25,
  /** A cap of the user's makes that price up to so many times higher or lower. A bound, not tuned. */
  maxPriceFactor: 10,
  /** Two spare terminals will want a link sooner or later, so holding one saves this part of a change. */
  holdingCredit: 0.5,
};

export const HORIZON = {
  /**
   * What lies this far ahead counts for 1/e of the present. Looking further chooses links that last, and serves the
   * present less well. Loads between pairs drift slowly, while a satellite passes a gateway in a few minutes.
   * Set on starlink-550 and starlink-real, with and without gateways.
   */
  discountS: { pairs: 600, supply: 240 },
  /** When links are looked at, in multiples of that time. More moments see more, and each costs as much as the first. */
  moments: [0, 0.2, 0.4, 0.7, 1.1, 1.6, 2.3, 3],
  /** Links that are held through a run of states are looked at in up to this many of them. It bounds time and memory. */
  maxHeldMoments: 48,
  /** Lifetimes are followed in steps of about this length where states are shorter. It bounds time, and is not tuned. */
  minStepS: 30,
};

/** Leading one segment into the next, or a cycle back to its start. Set on oneweb-real and starlink-550. */
export const JOINS = {
  /** A join aims at this many times the new links of the states before it. More makes it shorter and rougher. */
  pace: 1.8,
  /** It never takes more than this many times the usual cap. */
  maxPace: 2,
  /** The share of a state's new links that goes to the links ahead. The rest mends what those displace. */
  share: 0.55,
  /** A join that is behind gives them up to this share. */
  maxShare: 0.9,
  /** Each further try at a step is shorter, and costs a scoring. */
  tries: 6,
  /** A link that has been usable for this many states leaves a join enough changes in which to add it. */
  ampleStates: 8,
  /** A link that has only just become usable costs this many changes. More eases the join, and narrows the choice. */
  youthCost: 0.5,
  /** Under a cap, a link of a cycle's first state that its last cannot hold costs this many changes. Set on iridium. */
  closingCost: 4,
};
