/** What one topology scores in one state. */
export interface Figures {
  maxLoad: number;
  maxPathKm: number;
  /** Weighted by demand; 0 where no demand is carried. */
  meanPathKm: number;
  maxLinkKm: number;
  unreachablePairs: number;
}
