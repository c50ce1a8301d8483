import { z } from "zod";
import { MAX_SATELLITES } from "../../../model/problem.js";
import { type LinkRules, MAX_TERMINALS, type Span } from "../../../model/rules.js";
import { DAY_S } from "../../../orbits/period.js";
import { deliveryKeys } from "../../gateways/keys.js";
import { siteKeys, withGroundDefaults } from "../../sites/demand-keys.js";
import { capSchema, gbps, optionalList, outageSchema, pinSchema } from "./event-schema.js";
import { choice, count, instant, keys, METRES, mustBe, quantity, range, words } from "./quantities.js";
import { MAX_ALTITUDE_KM, shellSchema } from "./shell-schema.js";
import { terminalsSchema } from "./terminal-schema.js";

export const MAX_STATES = 100_000;
const MAX_SHELLS = 1000;

const namePattern = words("part of a name, or a pattern with *");

const selectSchema = keys({
  name: z.union([namePattern, z.array(namePattern).min(1)], mustBe("a name or a list of names")).optional(),
  altitude_km: range(quantity(0, MAX_ALTITUDE_KM, "km", METRES)).optional(),
  inclination_deg: range(quantity(0, 180, "degrees")).optional(),
});

const planeMembers = words("a satellite's id or name, or a pattern with *");
const planeList = z.array(z.union([planeMembers, z.array(planeMembers).min(1)])).min(1);

const statedShellSchema = keys({
  ...selectSchema.shape,
  planes: z.union(
    [count(1, MAX_SATELLITES), planeList],
    mustBe("a number of planes, or a list of each one's satellites"),
  ),
});

const orbitPath = words("the path of an orbit file or a folder");

const shellList = mustBe(`a list of 1 to ${MAX_SHELLS} shells`);

const constellationSchema = keys({
  shells: z.array(shellSchema, shellList).min(1, shellList).max(MAX_SHELLS, shellList).optional(),
  elements: z.union([orbitPath, z.array(orbitPath).min(1)], mustBe("a path or a list of paths")).optional(),
  select: selectSchema.optional(),
  grouping: z.array(statedShellSchema, mustBe("a list of shells, each as { planes: 8 }")).max(MAX_SHELLS).optional(),
  frame: choice("j2000", "mean-of-date", "true-of-date", "teme", "earth-fixed").optional(),
  surface: choice("ellipsoid", "sphere").optional(),
  j2: z.boolean(mustBe("true or false")).optional(),
}).superRefine(({ shells, elements, select, j2, grouping, frame, surface }, context) => {
  const refuse = (path: string[], message: string) => context.addIssue({ code: "custom", path, message });
  if (!shells === !elements) refuse([], `needs either shells or elements${shells ? ", not both" : ""}.`);
  if (shells && select) refuse(["select"], "chooses among real orbits. For a design, list only the shells you want.");
  for (const [key, value] of Object.entries({ grouping, frame, surface })) {
    if (shells && value) refuse([key], "is for orbit files. Remove it from a design.");
  }
  if (elements && j2 !== undefined)
    refuse(["j2"], "is for shells. Element sets and ephemerides have their own drift: remove it.");
  const satellites = shells?.reduce((sum, shell) => sum + shell.planes * shell.per_plane, 0) ?? 0;
  if (satellites > MAX_SATELLITES) {
    refuse(
      ["shells"],
      `hold ${satellites} satellites, but at most ${MAX_SATELLITES} can be planned. Plan fewer shells or planes.`,
    );
  }
});

const stateCount = count(1, MAX_STATES);
const states = mustBe(`a whole number from 1 to ${MAX_STATES}, or system-period`);

const timeSchema = keys({
  start: instant.optional(),
  state_s: quantity(1, DAY_S, "seconds", ["milliseconds", 0.001]).default(60),
  states: z.union([stateCount, choice("system-period")], states).optional(),
});

const linksSchema = keys({
  terminals: count(1, MAX_TERMINALS).default(4),
  intra_plane: choice("fixed", "free").default("fixed"),
  grazing_altitude_km: quantity(0, 10_000, "km", METRES).default(80),
  max_range_km: quantity(1, 250_000, "km", METRES).nullable().default(null),
  visibility: choice("continuous", "endpoints").default("continuous"),
  between_shells: z.boolean(mustBe("true or false")).default(true),
  setup_s: quantity(0, DAY_S, "seconds").default(0),
  redundant: z.boolean(mustBe("true or false")).default(false),
  capacity_gbps: gbps.nullable().default(null),
  full_rate_km: quantity(1, 250_000, "km", METRES).optional(),
  pinned: optionalList(pinSchema, "links, each as { link: [3, 40] }"),
  capped: optionalList(capSchema, "links, each as { link: [3, 40], capacity_gbps: 10 }"),
});

const demandSchema = keys({
  grid: words("gdp, gdp-fine, uniform or the path of a grid file").default("gdp"),
  distance: choice("great-circle", "route").default("great-circle"),
  gbps_per_load: quantity(1e-30, 1e30, "Gbit/s for one unit of load").default(1),
  ...siteKeys,
  ...deliveryKeys,
}).transform(withGroundDefaults);

/** A section that is left out, or has every key commented out, takes its defaults. */
const section = <Schema extends z.ZodType>(schema: Schema) => z.preprocess((value) => value ?? {}, schema).prefault({});

/** A scenario as people write it. The name, the start and the number of states are filled in on loading. */
export const scenarioFileSchema = keys({
  name: words("text").optional(),
  constellation: constellationSchema,
  time: section(timeSchema),
  links: section(linksSchema),
  terminals: terminalsSchema,
  demand: section(z.preprocess((value) => (typeof value === "string" ? { grid: value } : value), demandSchema)),
  outages: optionalList(outageSchema, "outages"),
});

/** A scenario with every default filled in, as a plan records it. It is also a valid scenario file. */
export const scenarioSchema = scenarioFileSchema.extend({
  name: words("text"),
  time: timeSchema.extend({ start: instant, states: stateCount }),
});

export type ScenarioFile = z.output<typeof scenarioFileSchema>;
export type Scenario = z.output<typeof scenarioSchema>;
export type StatedShell = z.output<typeof statedShellSchema>;
export type ScenarioSelect = z.output<typeof selectSchema>;

export function spanOf({ time }: Scenario): Span {
  return { stateS: time.state_s, states: time.states };
}

/** The rules that hold for all satellites alike; `fullRulesOf` adds the rest. */
export function rulesOf({ links }: Scenario): LinkRules {
  return {
    terminals: links.terminals,
    intraPlane: links.intra_plane,
    grazingAltitudeKm: links.grazing_altitude_km,
    maxRangeKm: links.max_range_km,
    visibility: links.visibility,
    betweenShells: links.between_shells,
    ...(links.setup_s > 0 && { setupS: links.setup_s }),
    ...(links.redundant && { redundant: true }),
  };
}
