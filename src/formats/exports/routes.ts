import { runsIn } from "../../links/link-runs.js";
import { networkOfRuns } from "../../planning/stored-networks.js";
import { NO_HOP } from "../../routing/flow.js";
import { pairFlowOf } from "../../routing/routing.js";
import { satellitePairs } from "../../routing/satellites/commodities.js";
import { csvLine } from "../output/csv.js";
import { checkedSnapshot } from "./graphs/property-graph.js";
import { type ExportJob, intervalOf, oneState, serviceOf, unbrokenRuns } from "./job.js";

/** The next hop from every satellite to every other in one state, as CSV, one chunk of text for each destination. */
export function* routesCsv(job: ExportJob): Generator<string> {
  const { problem } = job.plan;
  const state = oneState(job);
  const runs = runsIn(unbrokenRuns(job.plan), state);
  const commodities = satellitePairs(checkedSnapshot(problem, state), problem.rules.terminals);
  const flow = pairFlowOf(commodities, networkOfRuns(job.plan, state, runs));
  const satellites = commodities.endpoints.length;
  let withoutPath = 0;
  yield csvLine(["source", "destination", "next_hop", "path_km"]);
  for (let destination = 0; destination < satellites; destination++) {
    const { next, lengthsM } = flow.forwardingTo(destination);
    let lines = "";
    for (let source = 0; source < satellites; source++) {
      if (source === destination) continue;
      const hasPath = next[source] !== NO_HOP;
      if (!hasPath) withoutPath++;
      lines += `${source},${destination},${hasPath ? `${next[source]},${lengthsM[source] / 1000}` : ","}\n`;
    }
    yield lines;
    job.onProgress?.((destination + 1) / satellites);
  }
  if (withoutPath > 0) job.warn(`${withoutPath} rows have no next hop: a satellite is out, or the network is split.`);
  const { startS } = intervalOf(problem.span, state);
  if (runs.some((run) => serviceOf(problem, run).startS > startS)) {
    job.warn(`These routes hold once the state's new links are set up, ${problem.rules.setupS} s into it.`);
  }
}
