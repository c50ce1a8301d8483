import { InputError } from "../../model/errors.js";
import { DEFAULT_GBPS, EXAMPLE_GATEWAYS } from "../../model/gateways.js";
import type { Problem } from "../../model/problem.js";
import { feederLinksOf } from "../../routing/gateways/access.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { deliveryOf, gatewayDemandOf, placesOf } from "../gateways/demand.js";
import { loadGateways } from "../gateways/gateways.js";
import { fullDeliveryKeys, withDefaults } from "../gateways/keys.js";
import { restorePlaces, storePlaces } from "../gateways/stored.js";
import { loadUsers } from "../gateways/users.js";
import { quote } from "../input/text.js";
import type { ScenarioFile } from "../scenario/schema/schema.js";
import { someOf } from "../scenario/warnings.js";
import { isBuiltInSites } from "../sites/load.js";
import type { DemandFormat, DemandOptions, ReplacedDemand } from "./format.js";
import { commonPartOf, needsPlaces } from "./format.js";

const scoreOptions: (keyof DemandOptions)[] = ["gateways", "users", "offeredGbps", "minElevationDeg"];

export const GATEWAY_FORMAT: DemandFormat<"gateways"> = {
  key: "gateways",
  complete,
  async load(file, common, { source, pathOf }) {
    const sourceOf = (key: "users" | "gateways"): string => {
      const written = file.demand[key] ?? "";
      return isBuiltInSites(written) ? written : pathOf(key, written);
    };
    const { users, warnings } = await loadUsers(sourceOf("users"));
    const list = await loadGateways(sourceOf("gateways"));
    return {
      demand: { kind: "gateways", ...common, ...gatewayDemandOf(file, { users, rows: list.rows }, source) },
      warnings: [...warnings, ...list.warnings],
    };
  },
  warnings: idleGatewayWarnings,
  vary: (demand, scenario, source) => ({ ...demand, ...gatewayDemandOf(scenario, placesOf(demand), source) }),

  storedKeys: ["users", "gateways"],
  store: storePlaces,
  restore: (json, scenario, common, paths) => ({
    kind: "gateways",
    ...common,
    ...gatewayDemandOf(scenario, restorePlaces(json, paths.demand), paths.manifest),
  }),
  planFormat: () => 2,

  scoreOptions,
  replace,
};

/** Links get a default rate too, unless terminals have rates of their own. */
function complete(file: ScenarioFile, source: string): ScenarioFile {
  const keys = fullDeliveryKeys(file.demand, source);
  if (!keys) {
    const stray = file.outages?.findIndex(({ gateway }) => gateway !== undefined) ?? -1;
    if (stray < 0) return file;
    throw new InputError(`${source}: outages[${stray}].gateway: there are no gateways. Give demand.gateways.`);
  }
  const isRated = file.terminals?.some(({ rate_gbps }) => rate_gbps);
  const links = { ...file.links, capacity_gbps: file.links.capacity_gbps ?? (isRated ? null : DEFAULT_GBPS.link) };
  return { ...file, links, demand: { ...file.demand, ...keys } };
}

/** Other gateways have none of the plan's outages. */
async function replace(stored: Problem, given: DemandOptions): Promise<ReplacedDemand> {
  const own = stored.demand.kind === "gateways" ? stored.demand : undefined;
  if (!own && given.gateways === undefined) throw needsPlaces(given, scoreOptions, "gateways", EXAMPLE_GATEWAYS);
  const keys = withDefaults({
    users: given.users,
    gateways: given.gateways ?? "",
    offered_gbps: given.offeredGbps ?? own?.offeredGbps,
    min_elevation_deg: given.minElevationDeg ?? stored.demand.minElevationDeg,
    user_link_gbps: own?.userLinkGbps,
    feeder_link_gbps: own?.feederLinkGbps,
    gateway_gbps: own?.listed?.gatewayGbps,
  });
  const kept = given.gateways === undefined ? own : undefined;
  const { users, warnings } = own && given.users === undefined ? { ...own, warnings: [] } : await loadUsers(keys.users);
  const list = kept ? { ...placesOf(kept), warnings: [] } : await loadGateways(keys.gateways);
  const demand = deliveryOf({ users, rows: list.rows }, keys);
  if (kept) demand.gateways = kept.gateways.map(({ outages }, at) => ({ ...demand.gateways[at], outages }));
  const capacity = stored.rules.capacity ?? { linkGbps: DEFAULT_GBPS.link, gbpsPerLoad: 1, caps: [] };
  const problem: Problem<"gateways"> = {
    ...stored,
    rules: { ...stored.rules, capacity },
    demand: { kind: "gateways", ...commonPartOf(stored.demand), ...demand },
  };
  return {
    problem,
    sources: {
      users: given.users ?? null,
      gateways: given.gateways ?? null,
      offered_gbps: demand.offeredGbps,
      min_elevation_deg: demand.minElevationDeg,
    },
    warnings: [...warnings, ...list.warnings, ...idleGatewayWarnings(problem)],
  };
}

/** Bounds the time that loading a long span takes. */
const MAX_STATES_CHECKED = 300;

/** Names the gateways that never see a satellite. */
function idleGatewayWarnings(problem: Problem<"gateways">): string[] {
  const { states } = problem.span;
  const checked = Math.min(states, MAX_STATES_CHECKED);
  let idle = problem.demand.gateways;
  for (let nth = 0; nth < checked && idle.length > 0; nth++) {
    const snapshot = snapshotOf(problem, Math.floor((nth * states) / checked));
    idle = idle.filter((gateway) => feederLinksOf(snapshot, gateway).length === 0);
  }
  if (idle.length === 0) return [];
  const who = idle.length === 1 ? "1 gateway never sees" : `${idle.length} gateways never see`;
  const when = checked < states ? `in ${checked} states spread over the plan` : "during the plan";
  return [
    `${who} a satellite ${when}, and so ${idle.length === 1 ? "sends" : "send"} nothing: ` +
      `${someOf(idle.map(({ name }) => quote(name)))}. Check the position and the minimum elevation, or plan a longer span.`,
  ];
}
