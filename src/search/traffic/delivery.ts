import type { Problem } from "../../model/problem.js";
import { totalAskedGbps } from "../../routing/flow/access.js";
import { deliveredGbps } from "../../routing/flow/limits.js";
import type { Router } from "../../routing/router.js";
import { stateViewOf } from "../delivery/outlooks.js";
import type { StateSnapshot } from "../objectives/scored.js";
import { betweenSatellites } from "./satellites.js";
import type { StateTraffic } from "./state-traffic.js";

/** Traffic from gateways to users. Its paths are those between all satellites, so that none is left far from the rest. */
export function toUsers(snapshot: StateSnapshot, router: Router, problem: Problem): StateTraffic {
  const { access } = stateViewOf(problem, snapshot.state);
  return {
    ...betweenSatellites(snapshot, router),
    score: async (links) => ({
      ...(await router.score(snapshot, links)),
      unmetGbps: Math.max(0, totalAskedGbps(access) - deliveredGbps(snapshot, access, links)),
    }),
  };
}
