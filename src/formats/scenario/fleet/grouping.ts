import { InputError } from "../../../model/errors.js";
import type { Constellation } from "../../../orbits/constellation.js";
import { fromWidestGap } from "../../../orbits/grouping/clusters.js";
import { type Plane, planeOf } from "../../../orbits/grouping/find-planes.js";
import { findShells, numberPlaces } from "../../../orbits/grouping/find-shells.js";
import { splitIntoPlanes } from "../../../orbits/grouping/loose-planes.js";
import type { MeanOrbit } from "../../../orbits/grouping/mean-orbit.js";
import { matchesName, whyNotSelected } from "../../../orbits/selection.js";
import { quote } from "../../input/text.js";
import type { StatedShell } from "../schema/schema.js";
import { selectionOf } from "./choosing.js";

interface Orbiting {
  id: string;
  name: string;
  orbit: MeanOrbit;
}

/** The shells and planes that `constellation.grouping` states or, without it, those that are found. */
export function groupSatellites(
  fleet: Orbiting[],
  grouping: StatedShell[] | undefined,
  source: string,
): Pick<Constellation, "satellites" | "shells"> {
  const orbits = fleet.map(({ orbit }) => orbit);
  const taken = new Set<MeanOrbit>();
  const stated = grouping?.map((shell, at) => {
    const refuse = (message: string) => new InputError(`${source}: constellation.grouping[${at}] ${message}`);
    return statedPlanes(shell, fleet, taken, refuse);
  });
  const { shells, places } = stated ? numberPlaces(orbits, stated) : findShells(orbits);
  return { satellites: fleet.map(({ id, name }, index) => ({ id, name, place: places[index] })), shells };
}

/** Adds the shell's satellites to `taken`. A count of planes leaves out those that an earlier shell took. */
function statedPlanes(
  { planes, ...select }: StatedShell,
  fleet: Orbiting[],
  taken: Set<MeanOrbit>,
  refuse: (message: string) => InputError,
): Plane[] {
  const selection = selectionOf(select);
  const selected = fleet.filter(({ name, orbit }) => !whyNotSelected(selection, { name, ...orbit }));
  if (typeof planes === "number") {
    const orbits = selected.map(({ orbit }) => orbit).filter((orbit) => !taken.has(orbit));
    for (const orbit of orbits) taken.add(orbit);
    const split = splitIntoPlanes(orbits, planes);
    if (split.length === planes) return split;
    throw refuse(
      `has ${planes} planes, but its ${orbits.length} satellites have ${split.length} different nodes. Correct it.`,
    );
  }
  return planes.map((words) => {
    const members = new Set(
      [words].flat().flatMap((word) => {
        const named = selected.filter((satellite) => isNamedBy(satellite, word));
        if (named.length > 0) return named;
        throw refuse(`names ${quote(word)}, which is no planned satellite's id or name. Correct it, or remove it.`);
      }),
    );
    for (const { name, orbit } of members) {
      if (taken.has(orbit)) throw refuse(`puts ${quote(name)} in a second plane. Name each satellite once.`);
      taken.add(orbit);
    }
    const orbits = [...members].map(({ orbit }) => orbit);
    return planeOf(fromWidestGap(orbits, (orbit) => orbit.nodeDeg).ordered);
  });
}

/** Part of a name is not enough, as `SAT-1` would then take `SAT-10` too. */
function isNamedBy({ id, name }: Orbiting, word: string): boolean {
  const upperName = name.toUpperCase();
  const pattern = word.toUpperCase();
  return id === word || (word.includes("*") ? matchesName(upperName, pattern) : upperName === pattern);
}
