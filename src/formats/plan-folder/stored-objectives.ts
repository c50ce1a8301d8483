// The rules for a list of objectives, wherever it comes from: a flag, a program or plan.json.
import { z } from "zod";
import { OBJECTIVE_NAMES } from "../../search/objectives/choices.js";
import { columnKey } from "../input/row.js";
import { suggest } from "../input/suggest.js";
import { quote } from "../input/text.js";

/** Past these, one objective would be lost in the rounding of another. */
export const MIN_WEIGHT = 0.001;
export const MAX_WEIGHT = 1000;
const OWN_NAME = /^[a-z0-9][a-z0-9-]{0,39}$/;

/** The built-in name as it is spelt, whatever the case and the marks between its words. */
export const builtInName = (written: string): string | undefined =>
  OBJECTIVE_NAMES.find((name) => columnKey(name) === columnKey(written));

function nameFault(name: string, isOwn: boolean): string | null {
  if (isOwn) {
    if (builtInName(name)) return `${quote(name)} is a built-in objective. Give your own another name.`;
    return OWN_NAME.test(name) ? null : `${quote(name)} must be up to 40 lower-case letters, digits and hyphens.`;
  }
  if (OBJECTIVE_NAMES.includes(name)) return null;
  const part = columnKey(name);
  const holding = OBJECTIVE_NAMES.filter((known) => part.length > 2 && known.includes(part));
  const meant = holding.join(" or ") || suggest(name, OBJECTIVE_NAMES);
  const remedy = meant ? `Did you mean ${meant}?` : `The names are ${OBJECTIVE_NAMES.join(", ")}.`;
  return `There is no objective ${quote(name)}. ${remedy}`;
}

/** What is wrong with the list, in sentences; null where nothing is. */
export function objectivesFault(list: readonly { name: string; weight: number; own?: boolean }[]): string | null {
  for (const [at, { name, weight, own = false }] of list.entries()) {
    const fault = nameFault(name, own);
    if (fault) return fault;
    if (!(weight >= MIN_WEIGHT && weight <= MAX_WEIGHT)) {
      return `The weight of ${name} must be a number from ${MIN_WEIGHT} to ${MAX_WEIGHT}.`;
    }
    // Names that differ only in hyphens would share a column of fronts.csv.
    if (list.slice(0, at).some((earlier) => columnKey(earlier.name) === columnKey(name))) {
      return `${name} is named twice. To make it count for more, give it a weight.`;
    }
  }
  return list.length === 2 || list.length === 3 ? null : `Name two or three objectives, not ${list.length}.`;
}

/** A function cannot be stored, so `own` marks where one was. */
export const storedObjectivesSchema = z
  .array(z.strictObject({ name: z.string(), weight: z.number(), own: z.literal(true).optional() }))
  .superRefine((list, context) => {
    const message = objectivesFault(list);
    if (message) context.addIssue({ code: "custom", message: message.replace(/\.$/, "") });
  });
