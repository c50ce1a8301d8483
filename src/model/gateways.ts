/**
 * The rates that a scenario with gateways gets where it gives none, in Gbit/s. They are assumed, and no operator's.
 * A feeder link outruns the user link, or a busy satellite would have nothing to pass on.
 */
export const DEFAULT_GBPS = { offered: 100_000, userLink: 100, feederLink: 200, gateway: 800, link: 20 };
export const DEFAULT_USERS = "cities:1000";
/** For messages and help. */
export const EXAMPLE_GATEWAYS = "cities-gdp:100";
export const MAX_GATEWAYS = 5000;
/** Of any rate to or from the ground, and of the offered traffic. */
export const GBPS_RANGE: [number, number] = [0.000_001, 1e9];
