import type { LinkRules, Outage } from "../../links/rules.js";
import type { Constellation } from "../../orbits/constellation.js";
import { duringOf, References } from "./references.js";
import { rulesOf, type Scenario } from "./schema.js";

function outagesOf({ outages = [], time }: Scenario, references: References): Outage[] {
  return outages.map((outage, at): Outage => {
    const during = duringOf(outage, time.state_s);
    if (outage.link) {
      const [satellite, other] = references.link(outage.link, `outages[${at}].link`);
      return { kind: "link", satellite, other, ...during };
    }
    const satellite = references.satellite(outage.satellite ?? 0, `outages[${at}].satellite`);
    return { kind: "satellite", satellite, ...during };
  });
}

/** `rulesOf`, with the rules that name satellites. `source` is the scenario's file, for messages. */
export function fullRulesOf(scenario: Scenario, constellation: Constellation, source: string): LinkRules {
  const outages = outagesOf(scenario, new References(constellation, source));
  return { ...rulesOf(scenario), ...(outages.length > 0 && { outages }) };
}
