// Ground demand as the kernel takes it: sites numbered so that neighbours share a block, and pairs as lists.

/** The pairs of sites that have demand. */
export interface Pairs {
  /** Two sites for each. */
  ends: Int32Array;
  demands: Float64Array;
  /** One over the distance between the two. */
  perApartM: Float64Array;
  /** In a sample, how many pairs each stands for. */
  stands?: Float64Array;
}

export interface PackedSites {
  /** By site, its number in the demand's own list. */
  order: Int32Array;
  /** Site s has the entries of `reach` from `reachStarts[s]` up to `reachStarts[s + 1]`. */
  reachStarts: Int32Array;
  /** Two numbers an entry: the satellite, and the length in metres. */
  reach: Uint32Array;
  pairs: Pairs;
}
