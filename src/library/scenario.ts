import { z } from "zod";
import { keys } from "../formats/scenario/keys.js";
import { type LoadedScenario, loadScenario as load } from "../formats/scenario/load.js";
import { mustBe } from "../formats/scenario/quantities.js";
import { checked, text, whole } from "./arguments.js";
import { scenarios } from "./handles.js";
import { type Subject, subjectOf } from "./subject.js";

/** A scenario that is checked and ready to plan. It can be planned any number of times. */
export interface Scenario extends Subject {
  /** What is doubtful in the input, such as element sets that are old at the start. */
  readonly warnings: readonly string[];
}

/** Each of these replaces what the scenario says. All but `states` choose among element sets. */
export interface LoadOptions {
  states?: number;
  /** Part of a name in any case, or a pattern with `*` for all of it. A list gives alternatives. */
  name?: string | readonly string[];
  /** The least and the most, both included, as is `inclinationDeg`. */
  altitudeKm?: readonly [number, number];
  inclinationDeg?: readonly [number, number];
}

const twoNumbers = mustBe("two numbers, as [least, most]");
const range = z.tuple([z.number(mustBe("a number")), z.number(mustBe("a number"))], twoNumbers);

const optionsSchema = keys({
  states: whole(1),
  name: z.union([z.string(), z.array(z.string())], mustBe("a name or a list of names")),
  altitudeKm: range,
  inclinationDeg: range,
}).partial();

/**
 * Loads a preset by its name, or a scenario file or an element file by its path.
 * @throws InputError where the input is wrong.
 */
export async function loadScenario(source: string, options: LoadOptions = {}): Promise<Scenario> {
  checked(text("a preset's name or a path"), source, "loadScenario: source");
  const { states, name, altitudeKm, inclinationDeg } = checked(optionsSchema, options, "loadScenario: options");
  const select = { name, altitude_km: altitudeKm, inclination_deg: inclinationDeg };
  return scenarioOf(await load(source, { states, select }));
}

/** @internal */
export function scenarioOf(loaded: LoadedScenario): Scenario {
  const { scenario, problem, excluded, warnings } = loaded;
  return scenarios.issue({ ...subjectOf(scenario.name, problem, excluded), warnings: [...warnings] }, loaded);
}
