import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { DESCRIPTIONS } from "../../src/formats/json-schema/descriptions.js";
import { keysOf, SCHEMA_FILE, scenarioJsonSchema } from "../../src/formats/json-schema/json-schema.js";
import { checkScenario } from "../../src/formats/scenario/parse.js";
import { PRESETS } from "../../src/formats/scenario/presets.js";
import { scenarioTemplate } from "../../src/formats/scenario/template.js";
import { blocksOf, isScenario, PAGES, readPage } from "../docs/pages.js";
import { walker } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

const shipped = JSON.parse(readFileSync(SCHEMA_FILE, "utf8"));
const faultsOf = (scenario: unknown) => z.fromJSONSchema(shipped).safeParse(scenario).error?.issues ?? [];

test("the file that is shipped is what the command prints and what init points to", async () => {
  expect(JSON.parse((await runHere(["schema"])).stdout)).toEqual(shipped);
  const [, url] = /^# yaml-language-server: \$schema=(\S+)\n/.exec((await runHere(["init", "-"])).stdout) ?? [];
  expect(JSON.parse(readFileSync(new URL(url), "utf8"))).toEqual(shipped);
});

test("every key has a description, and every description a key", () => {
  const keys = [...keysOf(scenarioJsonSchema())];
  expect(keys.filter(([, key]) => !key.description).map(([path]) => path)).toEqual([]);
  const used = new Set(keys.map(([, key]) => key.description));
  expect(Object.keys(DESCRIPTIONS).filter((path) => !used.has(DESCRIPTIONS[path]))).toEqual([]);
});

test("numbers have their ranges and defaults", () => {
  const keys = new Map(keysOf(shipped));
  expect(keys.get("links.terminals")).toMatchObject({ type: "integer", minimum: 1, maximum: 8, default: 4 });
  expect(keys.get("demand.gbps_per_load")).toMatchObject({ type: "number", minimum: 1e-30, maximum: 1e30 });
  expect([...keys].filter(([, key]) => key.type === "number" && key.maximum === undefined)).toEqual([]);
});

test.each(PRESETS)("it accepts the preset $name, as stored and as init writes it", ({ name, scenario }) => {
  expect(faultsOf(scenario)).toEqual([]);
  expect(faultsOf(parse(scenarioTemplate(name)))).toEqual([]);
});

test("it accepts the scenarios of the docs", () => {
  const blocks = PAGES.flatMap((page) => blocksOf(readPage(page))).filter((one) => isScenario(one) && !one.notRun);
  expect(blocks.length).toBeGreaterThan(3);
  for (const { text } of blocks) expect(faultsOf(walker({}, parse(text))), text).toEqual([]);
});

describe("it agrees with the reader", () => {
  test.each([
    { $schema: "./scenario.schema.json" },
    { name: 2026 },
    { time: null, links: null, demand: null, terminals: null, outages: null },
    { time: { states: "system-period" } },
    { demand: "uniform" },
    { terminals: "laser-3" },
    { terminals: { profile: "laser-3", max_range_km: null } },
    { terminals: ["laser-4", { shell: 0, count: 3 }] },
    { outages: [{ link: [0, { id: 44713 }], until_s: null }] },
  ])("in accepting %j", (keys) => {
    expect(faultsOf(walker({}, keys))).toEqual([]);
    expect(checkScenario(walker({}, keys), () => "here")).not.toHaveProperty("$schema");
  });

  test.each([
    walker({}, { link: {} }),
    walker({}, { links: { max_range: 5000 } }),
    walker({ inclination: 53 }),
    walker({}, { terminals: [{ profil: "laser-3" }] }),
    walker({}, { terminals: "laser-9" }),
    walker({}, { outages: [{ link: [1] }] }),
    walker({ planes: 4.5 }),
    walker({ altitude_km: 550_000 }),
    walker({ pattern: "ring" }),
    walker({}, { constellation: undefined }),
  ])("in refusing mistake %#", (scenario) => {
    expect(faultsOf(scenario)).not.toEqual([]);
    expect(() => checkScenario(scenario, () => "here")).toThrow("here: ");
  });
});
