import { z } from "zod";
import { objectivesFault } from "../../formats/plan-folder/stored-objectives.js";
import { keys, mustBe } from "../../formats/scenario/schema/quantities.js";
import type { TopologyView } from "../../model/topology-view.js";
import { callback, number } from "./arguments.js";

/** Something for the guided search to make small: one of its own by name or, with `measure`, one of yours. */
export interface Objective {
  /** For your own: lower-case letters, digits and hyphens. */
  name: string;
  /** How much a per cent of it counts, beside the others: from 0.001 to 1000, and 1 unless given. */
  weight?: number;
  /** Gives a finite number, 0 or more, at once. It must not change the topology or keep its arrays. */
  measure?: (topology: TopologyView) => number;
}

const ARRAYS = ["links", "lengthsKm", "loads", "positionsEcefKm"] as const;
const PROMISED = ["state", ...ARRAYS, "meanPathKm", "meanStretch", "meanHops", "newLinks"] as const;

/** Shows a caller only what is promised. The search works a member out when it is first read, hence the getters. */
function narrowed(view: TopologyView): TopologyView {
  const getters = PROMISED.map((name) => [name, { enumerable: true, get: () => view[name] }]);
  return Object.create(Object.prototype, Object.fromEntries(getters));
}

const objectiveSchema = keys({
  name: z.string(mustBe("an objective's name")),
  weight: number.default(1),
  measure: callback<Objective["measure"]>().optional(),
}).transform(({ name, weight, measure }) =>
  measure ? { name, weight, measure: (view: TopologyView) => measure(narrowed(view)) } : { name, weight },
);

/** @internal */
export const objectivesSchema = z
  .array(
    z.preprocess((value) => (typeof value === "string" ? { name: value } : value), objectiveSchema),
    mustBe("a list of two or three objectives"),
  )
  .superRefine((list, context) => {
    const fault = objectivesFault(list.map((choice) => ({ ...choice, own: choice.measure !== undefined })));
    if (fault) context.addIssue({ code: "custom", message: `cannot be used. ${fault}` });
  });
