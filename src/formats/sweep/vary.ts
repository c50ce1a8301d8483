import { InputError, option } from "../../model/errors.js";
import { EXAMPLE_GATEWAYS } from "../../model/gateways.js";
import type { Problem } from "../../model/problem.js";
import { formatOfDemand } from "../demand/formats.js";
import { fleetFromShells } from "../scenario/fleet/from-shells.js";
import { fullRulesOf } from "../scenario/full-rules.js";
import type { LoadedScenario } from "../scenario/load.js";
import { checkScenario } from "../scenario/parse.js";
import type { Scenario } from "../scenario/schema/schema.js";
import type { ScenarioShell } from "../scenario/schema/shell-schema.js";
import { meetingWarnings, stateLengthWarnings } from "../scenario/warnings.js";
import { axisOption, type CaseValues, caseOptions, type SweepLists } from "./axes.js";
import { variedGroups } from "./vary-terminals.js";

/** The keys of a scenario that name single satellites. */
function keysWithSatellites({ outages, links, terminals }: Scenario): string[] {
  const named = terminals?.filter((group) => group.satellites);
  const lists = {
    outages: outages?.filter(({ gateway }) => gateway === undefined),
    "links.pinned": links.pinned,
    "links.capped": links.capped,
    terminals: named,
  };
  return Object.entries(lists).flatMap(([key, list]) => (list?.length ? [key] : []));
}

/** Refuses a list that has no meaning for this scenario. */
export function checkVariable({ scenario }: LoadedScenario, lists: SweepLists): void {
  const { shells } = scenario.constellation;
  const axis = (["altitudes", "planes"] as const).find((name) => lists[name]);
  if (axis && !shells) {
    throw new InputError(
      `${axisOption(axis)} changes a Walker design, but the satellites of ${scenario.name} come from orbit files, and fly where ` +
        `those say. Sweep a design such as 53:1584/72/39@550, or choose among the satellites with ${option("altitudeKm")} LOW:HIGH.`,
    );
  }
  if (axis && shells && shells.length > 1) {
    throw new InputError(
      `${axisOption(axis)} changes one shell, but ${scenario.name} has ${shells.length}. Sweep each alone.`,
    );
  }
  const [key] = lists.planes ? keysWithSatellites(scenario) : [];
  if (key) {
    throw new InputError(
      `${option("planes")} renumbers the satellites, so ${key} would name other ones. Leave out one of the two.`,
    );
  }
  if (lists.gatewayCounts && scenario.demand.gateways === undefined) {
    throw new InputError(
      `${option("gatewayCounts")} takes gateways from the top of a list, but ${scenario.name} has none. Give ${option("gateways")}, such as ${EXAMPLE_GATEWAYS}.`,
    );
  }
}

/** Walker's F ÷ planes is how far a plane is ahead of the last, as a share of the gap between two of its satellites. */
function withPlanes(shell: ScenarioShell, { planes: given }: CaseValues): ScenarioShell {
  if (!given) return shell;
  const { planes, perPlane = shell.per_plane } = given;
  return {
    ...shell,
    planes,
    per_plane: perPlane,
    phasing: Math.round((shell.phasing * planes) / shell.planes) % planes,
  };
}

function withAltitude(shell: ScenarioShell, { altitudes }: CaseValues): ScenarioShell {
  const { period_s: _, ...rest } = shell;
  return altitudes === undefined ? shell : { ...rest, altitude_km: altitudes };
}

const orbitWarnings = (problem: Problem, scenario: Scenario): string[] => [
  ...stateLengthWarnings(problem.constellation, problem.span.stateS),
  ...meetingWarnings(problem.constellation),
  ...(formatOfDemand(problem.demand).warnings?.(problem, scenario) ?? []),
];

/** The scenario with a case's values in place of its own, and the same start, states and users. Throws `InputError`. */
export function varied(base: LoadedScenario, values: CaseValues): LoadedScenario {
  const { name, time, links, constellation: keys } = base.scenario;
  const {
    terminals = links.terminals,
    ranges = links.max_range_km,
    linkRates = links.capacity_gbps,
    gatewayCounts,
  } = values;
  const moves = values.planes !== undefined || values.altitudes !== undefined;
  const shells = moves ? keys.shells?.map((shell) => withAltitude(withPlanes(shell, values), values)) : undefined;
  const source = `${name} with ${caseOptions(values)}`;
  const file = checkScenario(
    {
      ...base.scenario,
      constellation: shells ? { ...keys, shells } : keys,
      links: { ...links, terminals, max_range_km: ranges, capacity_gbps: linkRates },
      ...(base.scenario.terminals && { terminals: variedGroups(base, values) }),
      ...(gatewayCounts !== undefined && { demand: { ...base.scenario.demand, gateway_count: gatewayCounts } }),
    },
    () => source,
  );
  const scenario: Scenario = { ...file, name, time };
  const { constellation } = shells ? fleetFromShells(shells, file, source) : base.problem;
  const demand =
    formatOfDemand(base.problem.demand).vary?.(base.problem.demand, scenario, source) ?? base.problem.demand;
  const problem = { ...base.problem, constellation, rules: fullRulesOf(scenario, constellation, source), demand };
  if (!shells) return { ...base, scenario, problem };
  const outdated = orbitWarnings(base.problem, base.scenario);
  const lasting = base.warnings.filter((text) => !outdated.includes(text));
  const orbits = caseOptions({ planes: values.planes, altitudes: values.altitudes });
  const warnings = [...lasting, ...orbitWarnings(problem, scenario).map((text) => `With ${orbits}: ${text}`)];
  return { ...base, scenario, problem, warnings };
}
