import { z } from "zod";
import { keys } from "../formats/scenario/keys.js";
import { mustBe, shown } from "../formats/scenario/quantities.js";
import { OBJECTIVE_NAMES } from "../search/objectives/goals.js";
import type { Survey } from "../search/objectives/survey.js";
import { callback } from "./arguments.js";

/** Something for the guided search to make small: one of its own by name or, with `measure`, one of yours. */
export interface Objective {
  /** For your own: lower-case letters, digits and hyphens. */
  name: string;
  /** How much a per cent of it counts, beside the others. 1 unless given. */
  weight?: number;
  /** Gives a finite number, 0 or more, at once. It must not change the topology or keep its arrays. */
  measure?: (topology: Survey) => number;
}

/** Shows a caller only what is promised. The search works a member out when it is first read, hence the getters. */
function narrowed(survey: Survey): Survey {
  return {
    state: survey.state,
    get links() {
      return survey.links;
    },
    get lengthsKm() {
      return survey.lengthsKm;
    },
    get loads() {
      return survey.loads;
    },
    get positionsEcefKm() {
      return survey.positionsEcefKm;
    },
    get meanPathKm() {
      return survey.meanPathKm;
    },
    get meanStretch() {
      return survey.meanStretch;
    },
    get meanHops() {
      return survey.meanHops;
    },
    get newLinks() {
      return survey.newLinks;
    },
  };
}

function nameFault({ name, measure }: Objective): string | null {
  const isBuiltIn = OBJECTIVE_NAMES.includes(name);
  if (!measure) return isBuiltIn ? null : `must be one of ${OBJECTIVE_NAMES.join(", ")}, or come with a measure`;
  if (isBuiltIn) return "that is a built-in objective. Give yours another name";
  return /^[a-z][a-z0-9-]{0,39}$/.test(name) ? null : "must be up to 40 lower-case letters, digits and hyphens";
}

const aboveZero = mustBe("a number above 0");
const objectiveSchema = keys({
  name: z.string(mustBe("an objective's name")),
  weight: z.number(aboveZero).positive(aboveZero).default(1),
  measure: callback<Objective["measure"]>().optional(),
})
  .superRefine((objective, context) => {
    const fault = nameFault(objective);
    if (fault)
      context.addIssue({ code: "custom", path: ["name"], message: `is ${shown(objective.name)}, but ${fault}.` });
  })
  .transform(({ name, weight, measure }) => ({
    name,
    weight,
    ...(measure && { measure: (survey: Survey) => measure(narrowed(survey)) }),
  }));

const twoOrThree = mustBe("a list of two or three objectives");

/** @internal */
export const objectivesSchema = z
  .array(
    z.preprocess((value) => (typeof value === "string" ? { name: value } : value), objectiveSchema),
    twoOrThree,
  )
  .min(2, twoOrThree)
  .max(3, twoOrThree)
  .refine((list) => new Set(list.map(({ name }) => name)).size === list.length, "names one objective twice.");
