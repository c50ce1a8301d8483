/** A topology in one state, as an objective sees it. Loads and means are under the demand that is planned for. */
export interface TopologyView {
  readonly state: number;
  /** Link k joins the satellites `links[2 * k]` and `links[2 * k + 1]`. */
  readonly links: ArrayLike<number>;
  /** By link, at the state's midpoint. */
  readonly lengthsKm: ArrayLike<number>;
  /** By link, both directions added. */
  readonly loads: ArrayLike<number>;
  /** Earth-fixed x, y and z of each satellite in turn, at the state's midpoint. */
  readonly positionsEcefKm: ArrayLike<number>;
  readonly meanPathKm: number;
  readonly meanStretch: number;
  readonly meanHops: number;
  /** The links that the state before did not hold. */
  readonly newLinks: number;
}

/** @deprecated Use `TopologyView`. */
export type Survey = TopologyView;
