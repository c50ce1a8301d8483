import { z } from "zod";
import { MAX_SATELLITES } from "../../../model/problem.js";
import { MAX_TERMINALS } from "../../../model/rules.js";
import { gbps, satelliteRef } from "./event-schema.js";
import { PROFILE_NAMES, PROFILES } from "./profiles.js";
import { choice, count, keys, METRES, mustBe, quantity } from "./quantities.js";

const coneSchema = keys({
  azimuth_deg: quantity(-180, 360, "degrees"),
  elevation_deg: quantity(-90, 90, "degrees").default(0),
  half_angle_deg: quantity(0.1, 180, "degrees"),
});

const cones = mustBe(`a list of 1 to ${MAX_TERMINALS} fields of regard, one for each terminal`);
const members = mustBe("a list of at least one satellite");

const NO_LIMITS = {
  count: null,
  pointing: null,
  min_range_km: null,
  max_range_km: null,
  max_tracking_deg_s: null,
  sun_exclusion_deg: null,
  cross_plane_latitude_deg: null,
  rate_gbps: null,
};

/** A profile's values are written into the group, so that a stored plan does not change when the profile does. */
const groupSchema = keys({
  shell: count(0, MAX_SATELLITES).optional(),
  satellites: z.array(satelliteRef, members).min(1, members).optional(),
  profile: choice(...PROFILE_NAMES).optional(),
  count: count(1, MAX_TERMINALS).nullish(),
  pointing: z.array(coneSchema, cones).min(1, cones).max(MAX_TERMINALS, cones).nullish(),
  min_range_km: quantity(0, 250_000, "km", METRES).nullish(),
  max_range_km: quantity(1, 250_000, "km", METRES).nullish(),
  max_tracking_deg_s: quantity(0.001, 360, "degrees a second").nullish(),
  sun_exclusion_deg: quantity(0, 90, "degrees").nullish(),
  cross_plane_latitude_deg: quantity(0, 90, "degrees").nullish(),
  rate_gbps: gbps.nullish(),
})
  .transform((written) => {
    const group = { ...NO_LIMITS, ...(written.profile && PROFILES[written.profile]), ...written };
    return { ...group, count: written.count ?? group.pointing?.length ?? group.count };
  })
  .superRefine(({ shell, satellites, count, pointing, min_range_km, max_range_km }, context) => {
    const refuse = (key: string, message: string) => context.addIssue({ code: "custom", path: [key], message });
    if (shell !== undefined && satellites) refuse("satellites", "cannot go with shell. Give one, or neither for all.");
    if (pointing && count !== pointing.length) {
      refuse(
        "count",
        `is ${count}, but pointing has ${pointing.length} terminals. Make them agree, or set pointing to null.`,
      );
    }
    if ((min_range_km ?? 0) >= (max_range_km ?? Infinity)) {
      refuse("min_range_km", `is ${min_range_km}, but must be below max_range_km, which is ${max_range_km}.`);
    }
  });

export type ScenarioGroup = z.output<typeof groupSchema>;

/** A profile's name stands for a group with that profile, and one group for a list of one. */
function asList(value: unknown): unknown {
  if (value === null || value === undefined) return undefined;
  if (typeof value === "number") return value;
  return [value].flat().map((group) => (typeof group === "string" ? { profile: group } : group));
}

const groups = mustBe("a profile's name or a list of groups. The number of terminals goes in links.terminals");

export const terminalsSchema = z.preprocess(asList, z.array(groupSchema, groups).optional()).optional();
