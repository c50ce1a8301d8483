// The referee shares no code with orbweave.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { METHODS } from "../../src/model/options.js";
import { Sandbox } from "../support/cli.js";
import { describeWithShared, sharedPath } from "../support/shared.js";

function shortened(name: string, states: number) {
  const scenario = JSON.parse(readFileSync(sharedPath("scenarios", `${name}.json`), "utf8"));
  scenario.time.states = states;
  scenario.demand.grid = sharedPath("scenarios", scenario.demand.grid);
  scenario.constellation.elements &&= sharedPath("scenarios", scenario.constellation.elements);
  return scenario;
}

const CASES = [
  ...METHODS.map((method) => ({ name: "walker-20", method, states: 12 })),
  ...["guided", "grid"].flatMap((method) => [
    { name: "iridium-real", method, states: 5 },
    { name: "oneweb-real", method, states: 2 },
    { name: "starlink-550", method, states: 2 },
  ]),
];

describeWithShared("the referee", () => {
  test.each(CASES)("finds no fault in $method on $name", ({ name, method, states }) => {
    const box = new Sandbox();
    const scenario = shortened(name, states);
    const effort = ["grid", "random"].includes(method) ? "" : "--effort quick";
    expect(box.plan(scenario, `--method ${method} ${effort}`)).toMatchObject({ status: 0 });
    expect(box.run("verify plan")).toMatchObject({ status: 0 });

    const words = [sharedPath("tools", "referee.mjs"), "scenario.json", "plan", "--score", "2"];
    if (scenario.constellation.elements) {
      box.run("export plan --format positions --step 10 --out positions.csv");
      words.push("--positions", "positions.csv");
    }
    const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: box.dir, encoding: "utf8" });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toMatchObject({ faults: 0, unreachable_pairs: 0 });
  });
});
