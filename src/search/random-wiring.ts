import { connect } from "./connect.js";
import { fill } from "./fill.js";
import type { Random } from "./random.js";
import type { Topology } from "./topology.js";

/** Random usable links on every terminal that can have one, connected where that is possible. */
export function wireAtRandom(topology: Topology, random: Random): Topology {
  fill(topology.reset(), random);
  connect(topology, random);
  fill(topology, random);
  return topology;
}
