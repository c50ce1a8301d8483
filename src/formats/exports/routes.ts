import { runsIn } from "../../links/link-runs.js";
import { networkOfRuns } from "../../planning/stored-networks.js";
import { graphOf, nextHop, pathsTo, routeLengthsM } from "../../routing/graph.js";
import { csvLine } from "../output/csv.js";
import { checkedSnapshot } from "./graphs/network.js";
import { type ExportJob, intervalOf, oneState, serviceOf, unbrokenRuns } from "./job.js";

/** The next hop from every satellite to every other in one state, as CSV, one chunk of text for each destination. */
export function* routesCsv(job: ExportJob): Generator<string> {
  const { problem } = job.plan;
  const state = oneState(job);
  const runs = runsIn(unbrokenRuns(job.plan), state);
  const { links, extraM } = networkOfRuns(job.plan, state, runs);
  const graph = graphOf(checkedSnapshot(problem, state), links, extraM);
  let withoutPath = 0;
  yield csvLine(["source", "destination", "next_hop", "path_km"]);
  for (let destination = 0; destination < graph.length; destination++) {
    const tree = pathsTo(graph, destination);
    const lengthsM = extraM ? routeLengthsM(graph, tree) : tree.distancesM;
    let lines = "";
    for (let source = 0; source < graph.length; source++) {
      if (source === destination) continue;
      const hop = nextHop(graph, tree, source);
      lines += `${source},${destination},${hop ? `${hop.to},${lengthsM[source] / 1000}` : ","}\n`;
    }
    withoutPath += graph.length - tree.order.length;
    yield lines;
    job.onProgress?.((destination + 1) / graph.length);
  }
  if (withoutPath > 0) job.warn(`${withoutPath} rows have no next hop: a satellite is out, or the network is split.`);
  const { startS } = intervalOf(problem.span, state);
  if (runs.some((run) => serviceOf(problem, run).startS > startS)) {
    job.warn(`These routes hold once the state's new links are set up, ${problem.rules.setupS} s into it.`);
  }
}
