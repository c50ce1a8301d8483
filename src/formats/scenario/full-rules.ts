import { LinkPolicy } from "../../links/policy.js";
import type { Capacity, LinkRules, Outage, TimedLink } from "../../model/rules.js";
import type { TerminalGroup } from "../../model/terminal-group.js";
import type { Constellation } from "../../orbits/constellation.js";
import { duringOf, References } from "./references.js";
import type { SatelliteRef, Times } from "./schema/event-schema.js";
import { rulesOf, type Scenario } from "./schema/schema.js";
import { terminalGroupsOf } from "./terminal-groups.js";

function outagesOf({ outages = [], time, links }: Scenario, groups: TerminalGroup[], references: References): Outage[] {
  return outages.flatMap((outage, at): Outage | [] => {
    if (outage.gateway !== undefined) return [];
    const during = duringOf(outage, time.state_s);
    if (outage.link) {
      const [satellite, other] = references.link(outage.link, `outages[${at}].link`);
      return { kind: "link", satellite, other, ...during };
    }
    const satellite = references.satellite(outage.satellite ?? 0, `outages[${at}].satellite`);
    const { terminal } = outage;
    if (terminal === undefined) return { kind: "satellite", satellite, ...during };
    const count = groups.find(({ satellites }) => satellites.includes(satellite))?.count ?? links.terminals;
    if (terminal < count) return { kind: "terminal", satellite, terminal, ...during };
    throw references.error(
      `outages[${at}].terminal`,
      `is ${terminal}, but satellite ${satellite} has terminals 0 to ${count - 1}.`,
    );
  });
}

function timedLink(
  entry: Times & { link: [SatelliteRef, SatelliteRef] },
  field: string,
  stateS: number,
  references: References,
): TimedLink {
  const [a, b] = references.link(entry.link, `${field}.link`);
  return { a, b, ...duringOf(entry, stateS) };
}

function pinsOf(scenario: Scenario, references: References): TimedLink[] {
  const { pinned } = scenario.links;
  if (!pinned) return [];
  const policy = new LinkPolicy(references.constellation, rulesOf(scenario));
  return pinned.map((entry, at) => {
    const pin = timedLink(entry, `links.pinned[${at}]`, scenario.time.state_s, references);
    const why = policy.whyForbidden(pin.a, pin.b);
    if (why)
      throw references.error(
        `links.pinned[${at}]`,
        `joins ${pin.a} and ${pin.b}, but ${why}. Change one or the other.`,
      );
    return pin;
  });
}

/** Utilisation compares links, so either every link has a capacity or none has. */
function capacityOf(
  { links, demand, time }: Scenario,
  groups: TerminalGroup[],
  references: References,
): Capacity | null {
  const caps = (links.capped ?? []).map((entry, at) => ({
    ...timedLink(entry, `links.capped[${at}]`, time.state_s, references),
    gbps: entry.capacity_gbps,
  }));
  const rated = groups.reduce((sum, { rateGbps, satellites }) => sum + (rateGbps === null ? 0 : satellites.length), 0);
  const unrated = references.constellation.satellites.length - rated;
  if (links.capacity_gbps !== null || unrated === 0) {
    const byRange = links.full_rate_km !== undefined && { fullRateKm: links.full_rate_km };
    return { linkGbps: links.capacity_gbps, gbpsPerLoad: demand.gbps_per_load, caps, ...byRange };
  }
  if (links.full_rate_km !== undefined) {
    throw references.error("links.full_rate_km", "needs a full rate for every link. Give links.capacity_gbps too.");
  }
  if (caps.length === 0 && rated === 0 && demand.gbps_per_load === 1) return null;
  throw references.error(
    "links.capacity_gbps",
    `is missing, and ${unrated} of the satellites have no rate_gbps. Utilisation needs a capacity for every link: give one.`,
  );
}

/** `rulesOf`, with the rules that name satellites. `source` is the scenario's file, for messages. */
export function fullRulesOf(scenario: Scenario, constellation: Constellation, source: string): LinkRules {
  const references = new References(constellation, source);
  const { links, time } = scenario;
  if (links.setup_s >= time.state_s) {
    throw references.error(
      "links.setup_s",
      `is ${links.setup_s}, but a link must be acquired within a state, and time.state_s is ${time.state_s}. Lengthen the states.`,
    );
  }
  const groups = terminalGroupsOf(scenario, references);
  const outages = outagesOf(scenario, groups, references);
  const pins = pinsOf(scenario, references);
  const capacity = capacityOf(scenario, groups, references);
  return {
    ...rulesOf(scenario),
    ...(groups.length > 0 && { groups }),
    ...(outages.length > 0 && { outages }),
    ...(pins.length > 0 && { pins }),
    ...(capacity && { capacity }),
  };
}
