import type { Problem } from "../../model/problem.js";
import { feederLinksOf } from "../../routing/flow/access.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { quote } from "../input/text.js";
import { someOf } from "../scenario/warnings.js";

/** Bounds the time that loading a long span takes. */
const MAX_STATES_CHECKED = 300;

/** Names the gateways that never see a satellite. */
export function idleGatewayWarnings(problem: Problem): string[] {
  const { states } = problem.span;
  const checked = Math.min(states, MAX_STATES_CHECKED);
  let idle = problem.demand.delivery?.gateways ?? [];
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
