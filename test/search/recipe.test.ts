import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadScenario, plan } from "../../src/index.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { recipeText } from "../../src/model/recipe.js";
import { recipeOf, recipeWarning } from "../../src/search/recipe.js";
import { PREFERENCE_WEIGHTS } from "../../src/tuning/objectives.js";
import { deliveryBox } from "../delivery/scenarios.js";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";
import { walkerInstance } from "../support/problems.js";

const shellOf = (planes: number, perPlane: number) => walkerInstance({ planes, perPlane, altitudeKm: 550 }).problem;
const stagesOf = (problem, given = {}) => recipeOf(problem, { ...DEFAULT_OPTIONS, ...given }).stages;
const own = [
  { name: "peak-load", weight: 1 },
  { name: "mine", weight: 1, measure: () => 1 },
];

test("link weights add a stage and change no other, at any size, effort and time limit", () => {
  const limits = [{}, { effort: "quick" }, { effort: "thorough" }, { timeLimitS: 0.5 }, { timeLimitS: 1e4 }];
  for (const planes of [6, 40, 60, 72, 76, 100, 140]) {
    const problem = shellOf(planes, 22);
    for (const given of limits) {
      expect(stagesOf(problem, { ...given, routing: "weighted" })).toEqual([
        ...stagesOf(problem, given),
        "link-weights",
      ]);
    }
  }
  for (const given of limits) expect(stagesOf(shellOf(72, 22), given)).toEqual(["guess", "routed"]);
});

test("the geometric stage is for large fleets, and for a hurried one only if it can see the objectives", () => {
  expect(stagesOf(shellOf(100, 30))).toEqual(["geometric", "routed"]);
  expect(stagesOf(shellOf(100, 30), { static: true })).toEqual(["guess", "routed"]);
  expect(stagesOf(shellOf(100, 20))).toEqual(["guess", "routed"]);
  expect(stagesOf(shellOf(100, 20), { effort: "quick" })).toEqual(["geometric", "routed"]);
  expect(stagesOf(shellOf(100, 20), { effort: "quick", objectives: own })).toEqual(["guess", "routed"]);
});

test("a warning names the objectives that the geometric stage cannot see", () => {
  const warningFor = (problem, objectives) => recipeWarning(recipeOf(problem, { ...DEFAULT_OPTIONS, objectives }));
  expect(warningFor(shellOf(100, 30), own)).toContain("it does not see mine.");
  expect(warningFor(shellOf(100, 30), null)).toBeNull();
  expect(warningFor(shellOf(72, 22), own)).toBeNull();
});

test.each([
  ["", { stages: ["first-guess", "cut"], objectives: ["delivered", "longest-path"] }],
  ["--method grid", { stages: ["grid"] }],
])("plan.json, the summary and its JSON give the same recipe: plan %s", async (flags, recipe) => {
  const box = deliveryBox();
  const { stdout } = await runHere(`plan s.json --out text --threads 1 ${flags}`, box.dir);
  expect(stdout).toContain(`Recipe: ${recipeText(recipe)}.`);
  expect(JSON.parse(readFileSync(box.path("text/plan.json"), "utf8")).recipe).toEqual(recipe);
  const json = await runHere(`plan s.json --out json --json --threads 1 ${flags}`, box.dir);
  expect(JSON.parse(json.stdout).recipe).toEqual(recipe);
});

test.each([
  ["links and their weights", {}, { routing: "weighted" }, ["peak-load", "longest-path", "mean-delay"]],
  ["a supply", { gateways: "cities:10", users: "cities:50" }, {}, ["delivered", "longest-path"]],
])("for %s, a preference is nothing but a factor on the objectives' weights", async (_, load, options, names) => {
  const box = new Sandbox();
  const scenario = await loadScenario("53:72/6/1@1400", { states: 2, ...load });
  async function planned(out, given) {
    await plan(scenario, { out: box.path(out), effort: "quick", threads: 1, report: false, ...options, ...given });
    return ["links.csv", "states.csv"].map((file) => readFileSync(join(box.path(out), file), "utf8"));
  }
  const factor = PREFERENCE_WEIGHTS.delay / PREFERENCE_WEIGHTS.balanced;
  const objectives = names.map((name, at) => ({ name, weight: at === 0 ? 1 : factor }));
  const preferred = await planned("preferred", { prefer: "delay" });
  expect(await planned("weighted", { objectives })).toEqual(preferred);
  expect(await planned("balanced", {})).not.toEqual(preferred);
});
