import { maxDegree } from "../../links/link-list.js";
import type { LinkRules } from "../../model/rules.js";
import { multipathPeak } from "../../routing/multipath/satellites.js";
import { routeSatellites } from "../../routing/satellites/fast.js";
import { linkCapacities } from "../../routing/sites/plain.js";
import type { Paths } from "../traffic.js";

export function satellitePaths({ terminals, capacity }: LinkRules): Paths {
  return {
    key: capacity ? "max_utilisation" : "max_load",
    trialsIn: (snapshot) => ({
      path: "longest",
      work: snapshot.levels.length ** 2,
      run({ links, extraM }) {
        // Given links may be more than a satellite has terminals.
        const degree = Math.max(terminals, maxDegree(links, snapshot.levels.length));
        const { loads, stats } = routeSatellites(snapshot, degree, links, extraM);
        return { loads, pathKm: stats.maxPathKm };
      },
    }),
    multipath(snapshot, links, error, known) {
      const capacities = linkCapacities(snapshot, links).map((gbps) => gbps / (capacity?.gbpsPerLoad ?? 1));
      const { atLeast, atMost } = multipathPeak(snapshot, links, capacities, error);
      // A detour lowers `route` demand, so what link weights give is then no routing of the same demand.
      const reached = snapshot.distance === "route" ? atMost : Math.min(atMost, known ?? Infinity);
      const name = capacity ? "multipath_utilisation" : "multipath";
      return { [`${name}_at_least`]: Math.min(atLeast, reached), [`${name}_at_most`]: reached };
    },
  };
}
