import type { Random } from "../../model/random.js";
import { connect } from "../topology/connect.js";
import { fill } from "../topology/fill.js";
import type { Topology } from "../topology/topology.js";

/** Random usable links on every terminal that can have one, connected where that is possible. */
export function wireAtRandom(topology: Topology, random: Random): Topology {
  fill(topology.reset(), random);
  connect(topology, random);
  fill(topology, random);
  return topology;
}
