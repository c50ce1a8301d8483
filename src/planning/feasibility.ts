import { PlanError } from "../errors.js";
import type { Candidates } from "../links/candidates.js";
import { Parts } from "../links/connectivity.js";
import { distanceKm } from "../orbits/earth.js";
import type { Problem } from "../search/problem.js";
import { Topology } from "../search/topology.js";

function whyLonely({ constellation }: Problem, candidates: Candidates, satellite: number): string {
  const { geometry, policy, state, states } = candidates;
  const positionsKm = geometry.boundaryKm(state);
  const [nearest] = [...constellation.satellites.keys()]
    .filter((other) => !candidates.out.has(other) && policy.whyForbidden(satellite, other) === null)
    .sort((a, b) => distanceKm(positionsKm, satellite, a) - distanceKm(positionsKm, satellite, b));
  const who = `Satellite ${satellite} (${constellation.satellites[satellite].name})`;
  if (states > 1)
    return `${who} has no link that stays usable for the whole span. Plan a shorter span, or leave out --static.`;
  const why =
    nearest === undefined
      ? ""
      : ` The nearest it may link to is ${nearest}, but ${geometry.whyUnusable(satellite, nearest, state)}.`;
  return `${who} has no usable link in state ${state}.${why} Add satellites, raise the altitude, or loosen the limits under links.`;
}

/** Throws where it is plain, before any search, that no topology can connect the satellites. */
export function checkFeasible(problem: Problem, candidates: Candidates): void {
  const { satellites, fixed, rules, out } = candidates;
  const inService = satellites - out.size;
  const { shells } = problem.constellation;
  const mayStayApart = !rules.betweenShells && shells.length > 1;
  if (satellites < 2) throw new PlanError("One satellite has nothing to link to. Plan at least two.");
  if (rules.terminals === 1 && inService > (mayStayApart ? 2 * shells.length : 2)) {
    throw new PlanError(
      `${inService} satellites with one terminal each cannot be connected: a satellite needs two links to pass traffic on. Raise links.terminals.`,
    );
  }
  const topology = new Topology(candidates);
  for (let satellite = 0; satellite < satellites; satellite++) {
    if (
      inService > 1 &&
      !out.has(satellite) &&
      topology.degree(satellite) === 0 &&
      !candidates.near(satellite).some((other) => candidates.allows(satellite, other))
    ) {
      throw new PlanError(whyLonely(problem, candidates, satellite));
    }
  }
  const parts = new Parts(satellites, fixed).members().filter(([first]) => !out.has(first));
  const closed = parts.find((members) => members.every((satellite) => topology.spareTerminals(satellite) === 0));
  if (closed && parts.length > (mayStayApart ? shells.length : 1)) {
    throw new PlanError(
      `The plane of satellite ${closed[0]} cannot be connected to the rest: its fixed in-plane links take all ${rules.terminals} terminals. Raise links.terminals, or set links.intra_plane to free.`,
    );
  }
}
