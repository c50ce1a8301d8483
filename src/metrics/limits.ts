/** `demand`: all that is asked is delivered. `feeder-links`: neither links nor gateways, freed alone, add any. */
export type Limit = "links" | "gateways" | "feeder-links" | "demand";

export interface Limits {
  limitedBy: Limit;
  /** The plan's own Gbit/s, and then those with one limit changed. */
  cases: { key: string; label: string; gbps: number }[];
  verdict: string;
  /** The link rate that the grid would need. */
  match: string;
  /** The rates that all this rests on, in Gbit/s. They may be defaults. */
  rates: string;
}
