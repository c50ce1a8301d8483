import { InputError } from "../../errors.js";
import {
  catalogueConstellation,
  type Excluded,
  nearestSets,
  siftInOrbit,
  siftSelected,
} from "../../orbits/catalogue.js";
import { median } from "../../orbits/clusters.js";
import { DAY_S } from "../../orbits/period.js";
import type { Selection } from "../../orbits/selection.js";
import { MOST_SATELLITES } from "../../search/problem.js";
import type { ElementFile } from "../elements/format.js";
import type { Fleet } from "./from-shells.js";
import { isoTime } from "./quantities.js";
import type { ScenarioFile, ScenarioSelect } from "./schema.js";
import { countStates } from "./span.js";
import { decayWarnings, staleWarnings } from "./warnings.js";

export function fleetFromElements(file: ElementFile, { time, constellation }: ScenarioFile, source: string): Fleet {
  const newestMs = file.entries.reduce((newest, { elements }) => Math.max(newest, elements.epochMs), -Infinity);
  const startMs = time.start ? Date.parse(time.start) : Math.round(newestMs);
  const satellites = nearestSets(file.entries, startMs);

  const { select } = constellation;
  const selected = select ? siftSelected(satellites, selectionOf(select)) : { kept: satellites, excluded: [] };
  if (selected.kept.length === 0) throw noneLeft(source, "is selected", selected.excluded, "Widen the selection.");
  if (selected.kept.length > MOST_SATELLITES) {
    throw new InputError(
      `${source}: there are ${selected.kept.length} satellites, but at most ${MOST_SATELLITES} can be planned. ` +
        "Choose some with constellation.select.",
    );
  }

  const orbitS = DAY_S / median(selected.kept.map(({ elements }) => elements.meanMotionRevPerDay));
  const states = countStates(time, { orbitS, systemS: null }, source);
  const spanS = states * time.state_s;
  const inOrbit = siftInOrbit(selected.kept, startMs, spanS);
  if (inOrbit.kept.length === 0) {
    const remedy = `Set time.start nearer the elements, whose newest epoch is ${isoTime(newestMs)}.`;
    throw noneLeft(source, "stays in orbit through the plan", inOrbit.excluded, remedy);
  }

  const repeats =
    `${file.entries.length} element sets describe ${satellites.length} satellites. ` +
    "For each satellite, the set nearest the start is used.";
  return {
    constellation: catalogueConstellation(inOrbit.kept, startMs),
    states,
    excluded: [...inOrbit.excluded, ...selected.excluded],
    warnings: [
      ...file.warnings,
      ...(satellites.length < file.entries.length ? [repeats] : []),
      ...decayWarnings(inOrbit.excluded),
      ...staleWarnings(inOrbit.kept, startMs, spanS),
    ],
  };
}

function selectionOf({ name, altitude_km, inclination_deg }: ScenarioSelect): Selection {
  return { names: typeof name === "string" ? [name] : name, altitudeKm: altitude_km, inclinationDeg: inclination_deg };
}

function noneLeft(source: string, test: string, excluded: Excluded[], remedy: string): InputError {
  const [{ name, reason }] = excluded;
  return new InputError(`${source}: none of the ${excluded.length} satellites ${test} (${name}: ${reason}). ${remedy}`);
}
