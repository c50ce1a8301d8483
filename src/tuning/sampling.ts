// How the traffic is sampled when moves are priced by routing it.

export const SAMPLING = {
  /** A network of up to so many satellites tries every move once, on all its traffic. Set by trial on small shells. */
  maxSmallSatellites: 256,
  /** The share of a sample that follows demand. More steadies the loads, and sees fewer long paths. Set on starlink-550. */
  demandShare: 0.65,
  /** The share that follows the longest paths. The rest is spread evenly. Set on starlink-550. */
  pathShare: 0.25,
};

/** Set by trial on starlink-550, unless said otherwise. Sizes are numbers of destinations. */
export const SATELLITE_SAMPLING = {
  /** A generation's new moves. A larger sample ranks them better, and leaves work for fewer. */
  rough: { size: 64, trust: 0.5 },
  /** The second try of the best of them. */
  fine: { size: 512, trust: 1 },
  /** Enough to tell a region's mean load, for the geometric stage. Set on starlink-real. */
  loadMapSize: 256,
  /** More moves than this in a generation mostly repeat each other. */
  maxMovesPerSatellite: 0.6,
  /** Destinations within this many links of a move, less one, are passed over: far less noise, for some pairs unseen. */
  nearRings: 2,
  /** One ring more from this many satellites on, where a ring is a smaller share of all. Set on starlink-real. */
  widerRingsFrom: 3000,
};

/** Set by trial on starlink-550 with 100 cities. Sizes are numbers of pairs of sites, and trade as those above. */
export const SITE_SAMPLING = {
  rough: { size: 6000, trust: 1 },
  fine: { size: 30_000, trust: 1 },
  maxMovesPerSatellite: 2,
};
