// What element sets and ephemerides share in settling which satellites are planned.
import { InputError } from "../../../model/errors.js";
import { MAX_SATELLITES } from "../../../model/problem.js";
import type { Excluded } from "../../../orbits/elements/catalogue.js";
import type { Selection } from "../../../orbits/selection.js";
import type { ScenarioSelect } from "../schema/schema.js";

export function selectionOf({ name, altitude_km, inclination_deg }: ScenarioSelect): Selection {
  return { names: typeof name === "string" ? [name] : name, altitudeKm: altitude_km, inclinationDeg: inclination_deg };
}

export function checkCount(satellites: number, source: string): void {
  if (satellites <= MAX_SATELLITES) return;
  throw new InputError(
    `${source}: there are ${satellites} satellites, but at most ${MAX_SATELLITES} can be planned. ` +
      "Choose some with constellation.select.",
  );
}

export function noneLeft(source: string, test: string, excluded: Excluded[], remedy: string): InputError {
  const [{ name, reason }] = excluded;
  const none = excluded.length > 1 ? `none of the ${excluded.length} satellites` : "no satellite";
  return new InputError(`${source}: ${none} ${test} (${name}: ${reason}). ${remedy}`);
}
