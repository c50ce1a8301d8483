// One run of Hypatia's main_satnet over a whole plan. It checks neither a link's length nor its line of sight, so
// isls.txt can list every link of the plan while the forwarding files use only those that are up.
import type { SiteDemand } from "../../../model/demand.js";
import { csvLine } from "../../output/csv.js";
import { warnOfDrift } from "../elements/element-sets.js";
import { Fitter } from "../elements/fitter.js";
import { type ExportJob, evenTimesS, type FolderFile, intervalOf, unbrokenRuns } from "../job.js";
import { routingIntervals } from "./forwarding.js";
import { checkEpoch, header, interfaceLines, stationLine } from "./hypatia.js";
import { HypatiaRoutes } from "./hypatia-routes.js";
import { siteDemandOf, trafficShares } from "./sites.js";
import { linkLines, tleLines } from "./snapshots.js";

const NET_FILES = ["tles.txt", "isls.txt", "ground_stations.txt", "gsl_interfaces_info.txt"];
export const HYPATIA_RUN_FILES = [
  ...["config_ns3.properties", "udp_burst_schedule.csv", "routes/fstate_*.txt", "routes/gsl_if_bandwidth_*.txt"],
  ...NET_FILES.map((name) => `net/${name}`),
];

const DEFAULT_HANDOVER_S = 5;
/** Each satellite takes one from it, and drops a packet that it leaves at 0. */
const TTL = 64;
const LINK_MBPS = 10;
/** The sum over pairs of the rate each way. It fills no link, whatever the routes. */
const OFFERED_MBPS = 1;
/** Hypatia refuses a rate of 0. At this one, a pair sends its first packet and no other. */
const MIN_BURST_MBPS = 1e-6;

function configuration(intervalNs: bigint, endNs: bigint, firstStation: number): string {
  const keys = {
    simulation_end_time_ns: endNs,
    simulation_seed: 1,
    satellite_network_dir: "net",
    satellite_network_routes_dir: "routes",
    dynamic_state_update_interval_ns: intervalNs,
    isl_data_rate_megabit_per_s: LINK_MBPS,
    // Links to the ground are never the limit in the model.
    gsl_data_rate_megabit_per_s: 100 * LINK_MBPS,
    isl_max_queue_size_pkts: 100,
    gsl_max_queue_size_pkts: 100,
    enable_isl_utilization_tracking: false,
    tcp_socket_type: "TcpNewReno",
    enable_pingmesh_scheduler: true,
    pingmesh_interval_ns: 1e9,
    pingmesh_endpoint_pairs: `set(${firstStation}->${firstStation + 1})`,
    enable_udp_burst_scheduler: true,
    udp_burst_schedule_filename: "udp_burst_schedule.csv",
  };
  return Object.entries(keys)
    .map(([key, value]) => `${key}=${value}\n`)
    .join("");
}

/** A burst sends a packet as it starts, so the starts are spread over the first tenth of the run. */
function* bursts(demand: SiteDemand, endNs: bigint, firstStation: number): Generator<string> {
  const count = BigInt(demand.traffic.filter((each) => each > 0).length);
  let id = 0n;
  for (const [a, b, share] of trafficShares(demand)) {
    const mbps = Math.max(MIN_BURST_MBPS, OFFERED_MBPS * share).toFixed(9);
    for (const ends of [
      [a, b],
      [b, a],
    ]) {
      const startNs = (endNs * id) / (10n * count);
      yield csvLine([`${id++}`, ...ends.map((site) => firstStation + site), mbps, `${startNs},${endNs - startNs},,`]);
    }
  }
}

function* runFiles(job: ExportJob, demand: SiteDemand): Generator<FolderFile> {
  const { plan, stepS = DEFAULT_HANDOVER_S } = job;
  const { constellation, span, rules } = plan.problem;
  const satellites = constellation.satellites.length;
  const perState = evenTimesS(intervalOf(span, 0), stepS).length - 1;
  const intervalNs = BigInt(Math.round((1e9 * span.stateS) / perState));
  const endNs = intervalNs * BigInt(perState * span.states);
  const links = [...new Map(unbrokenRuns(plan).map((run) => [`${run.a} ${run.b}`, run])).values()];
  const { sets, drift } = new Fitter(plan.problem).over();
  warnOfDrift(job, drift, true);

  yield ["config_ns3.properties", configuration(intervalNs, endNs, satellites)];
  yield ["udp_burst_schedule.csv", bursts(demand, endNs, satellites)];
  yield ["net/tles.txt", header(constellation) + tleLines(constellation, sets)];
  yield ["net/isls.txt", linkLines(links)];
  yield ["net/ground_stations.txt", demand.sites.map(stationLine).join("")];
  yield ["net/gsl_interfaces_info.txt", interfaceLines(satellites + demand.sites.length)];

  const routes = new HypatiaRoutes(links, satellites, demand.sites.length);
  let timeNs = 0n;
  for (const interval of routingIntervals(plan, demand, stepS)) {
    yield [`routes/fstate_${timeNs}.txt`, routes.changes(interval)];
    yield [`routes/gsl_if_bandwidth_${timeNs}.txt`, timeNs === 0n ? routes.groundBandwidths() : ""];
    timeNs += intervalNs;
    job.onProgress?.(Number(timeNs) / Number(endNs));
  }
  if (routes.maxSatellitesPassed >= TTL) {
    job.warn(
      `A route passes ${routes.maxSatellitesPassed} satellites, and Hypatia's TTL of ${TTL} drops a packet at the ` +
        `${TTL}th. Give main_satnet --ns3::Ipv4L3Protocol::DefaultTtl=255, or export for ns3.`,
    );
  }
  if (rules.capacity) job.warn("hypatia gives all links one rate, so the plan's capacities are left out.");
}

export async function hypatiaRunFiles(job: ExportJob): Promise<Iterable<FolderFile>> {
  checkEpoch(job.plan.problem.constellation);
  return runFiles(job, await siteDemandOf(job));
}
