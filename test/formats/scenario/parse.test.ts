import fc from "fast-check";
import { expect, test } from "vitest";
import { parseScenario } from "../../../src/formats/scenario/parse.js";
import { PRESETS } from "../../../src/formats/scenario/presets.js";
import { scenarioTemplate } from "../../../src/formats/scenario/template.js";
import { InputError } from "../../../src/model/errors.js";
import { damaged } from "../../support/input-files.js";

const read = (text: string) => parseScenario(text, "s.yaml");
const design = (keys: string, rest = "") =>
  `constellation:\n  shells:\n    - { planes: 4, per_plane: 6, inclination_deg: 53, ${keys} }\n${rest}`;
const valid = (rest: string) => design("altitude_km: 550", rest);

test.each(PRESETS)("the template of $name reads back as the preset, and so does its JSON", ({ name, scenario }) => {
  expect(read(scenarioTemplate(name))).toEqual(scenario);
  expect(read(JSON.stringify(scenario, null, "\t"))).toEqual(scenario);
});

test("values may be quoted, in another case, or have a decimal comma", () => {
  const { time, links, demand } = read(
    valid(
      'time:\n  state_s: 7,5\n  start: 2026-01-01 02:00+02:00\nlinks: { terminals: "3", intra_plane: Free }\ndemand: uniform',
    ),
  );
  expect(time).toEqual({ start: "2026-01-01T00:00:00Z", state_s: 7.5 });
  expect(links).toMatchObject({ terminals: 3, intra_plane: "free", between_shells: true, max_range_km: null });
  expect(demand).toEqual({ grid: "uniform", distance: "great-circle", gbps_per_load: 1 });
});

test.each([
  [design("altitude_km: 550000"), /line 3: constellation\.shells\[0\]\.altitude_km is 550000.*metres, write 550\./],
  [design("period_s: 96"), /period_s is 96.*minutes, write 5760/],
  [
    design("altitude_km: 550, period_s: 7200"),
    /period_s is 7200 seconds, an altitude of 1681 km, but altitude_km is 550/,
  ],
  [design("phasing: 1"), /altitude_km is missing/],
  [design("altitude_km: 550, phasing: 15"), /phasing is 15, but must be 0 to 3/],
  [design("altitude_km: .nan"), /altitude_km is NaN/],
  [design("altitude: 550"), /Did you mean altitude_km\?/],
  [design("altitude_m: 550"), /Did you mean altitude_km\?/],
  [design("altitude_km: 550,5"), /write a point for the comma/],
  [valid("links:\n  terminls: 3"), /line 5: links\.terminls is not a known key\. Did you mean terminals\?/],
  [valid("links: { terminals: 9 }"), /terminals is 9, but must be a whole number from 1 to 8/],
  [valid("links: { max_range_km: 5000000 }"), /metres, write 5000\./],
  [valid("links: { visibility: sometimes }"), /continuous or endpoints/],
  [valid("time: { states: 0 }"), /time\.states is 0/],
  [valid("time: { states: lots }"), /or system-period/],
  [valid("time: { start: 01/02/2026 }"), /day or the month first/],
  [valid("  elements: a.csv"), /not both/],
  [valid("  select: { name: A }"), /chooses among real orbits/],
  [valid("name: a\nname: b"), /line 5: .*unique/],
  [valid("").replace("planes: 4", "planes: 50000"), /300000 satellites, but at most 60000/],
  ["constellation: { elements: a.csv, select: { altitude_km: [600, 500] } }", /lesser number first/],
  ["constelation: {}", /Did you mean constellation\?/],
  ["name: a", /constellation is missing/],
  [`name: ${"[".repeat(5000)}`, /nested/],
  [`name:\n ${"- ".repeat(50_000)}a`, /nested/],
])("fault %# is refused with its place and remedy", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("a damaged scenario gives a scenario or an input error", () => {
  const property = fc.property(damaged(scenarioTemplate().replace(/ *#.*/g, "")), (text) => {
    try {
      return read(text).links.terminals >= 1;
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
