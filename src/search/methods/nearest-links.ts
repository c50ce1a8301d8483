// What the grid does where its pattern gives no rule: between shells, and for satellites in no plane.
import { SpatialIndex } from "../../links/spatial-index.js";
import { mix } from "../../model/random.js";
import type { Constellation } from "../../orbits/constellation.js";
import { distanceKm } from "../../orbits/earth.js";
import { cheapest } from "../choose.js";
import type { Displace } from "../core/move.js";
import { applyMove, relink } from "../core/move.js";
import type { Topology } from "../topology/topology.js";

/** At least this share of a shell's satellites link to another shell. */
const BETWEEN_SHELLS_SHARE = 0.25;
/** A partner is sought within these shares of the longest link in turn, which saves time in a large fleet. */
const RADIUS_SHARES = [0.125, 0.25, 0.5, 1];
const NO_SHELL = -1;

/**
 * Adds to the shells' own grids. Each satellite in no plane links to the nearest one of a shell, and a share of each
 * shell's satellites to the nearest of another shell. Terminals that are still free then take the nearest usable links.
 */
export function addNearestLinks(
  topology: Topology,
  { satellites, shells }: Constellation,
  positionsKm: Float64Array,
): void {
  const { candidates } = topology;
  const index = new SpatialIndex(positionsKm, candidates.reachKm * RADIUS_SHARES[1]);
  const shellOf = Int32Array.from(satellites, ({ place }) => place?.shell ?? NO_SHELL);
  // A fixed shuffle spreads the links between shells over all planes, and is the same in every state.
  const order = [...satellites.keys()].sort((a, b) => mix(a + 1) - mix(b + 1));

  function nearest(a: number, isOpen: (b: number) => boolean, fits: (b: number) => boolean): number | undefined {
    for (const share of RADIUS_SHARES) {
      const found = index
        .near(a, share * candidates.reachKm)
        .filter(isOpen)
        .map((b) => ({ b, km: distanceKm(positionsKm, a, b) }))
        .sort((x, y) => x.km - y.km)
        .find(({ b }) => candidates.allows(a, b) && fits(b));
      if (found) return found.b;
    }
    return undefined;
  }

  function linkFreeTerminals(): void {
    for (let waiting = order; waiting.length > 0; ) {
      waiting = waiting.filter((a) => {
        if (topology.spareTerminals(a) === 0) return false;
        const b = nearest(
          a,
          (other) => topology.mayFit(a, other),
          (other) => topology.fits(a, other),
        );
        return b !== undefined && topology.add(a, b);
      });
    }
  }

  const leadsOut = (a: number, b: number): boolean => shellOf[b] !== shellOf[a] && shellOf[b] !== NO_SHELL;
  const linksOut = (a: number): boolean => topology.chosenNeighbours(a).some((b) => leadsOut(a, b));
  /** A satellite gives up its longest link to another plane of its shell; one in no plane, to another such. */
  const displace: Displace = (own, other) => {
    const plane = satellites[own].place?.plane ?? Number.NaN;
    const isAcross = (one: number) => shellOf[one] === shellOf[own] && satellites[one].place?.plane !== plane;
    return cheapest(topology.blockers(own, other).filter(isAcross), (one) => -distanceKm(positionsKm, own, one));
  };

  function linkOut(a: number): boolean {
    if (topology.spareTerminals(a) === 0 && topology.chosenNeighbours(a).every((b) => shellOf[b] !== shellOf[a]))
      return false;
    const fits = (b: number): boolean => relink(topology, a, b, displace) !== null;
    const b = nearest(a, (other) => leadsOut(a, other) && !topology.has(a, other), fits);
    const move = b === undefined ? null : relink(topology, a, b, displace);
    if (move) applyMove(topology, move);
    return move !== null;
  }

  const linked = candidates.rules.betweenShells && shells.length > 1 ? shells.keys() : [];
  for (const shell of [NO_SHELL, ...linked]) {
    const members = order.filter((a) => shellOf[a] === shell && !candidates.out.has(a));
    let wanted = (shell === NO_SHELL ? 1 : BETWEEN_SHELLS_SHARE) * members.length - members.filter(linksOut).length;
    for (const a of members) if (wanted > 0 && !linksOut(a) && linkOut(a)) wanted--;
  }
  linkFreeTerminals();
}
