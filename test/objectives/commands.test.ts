import { expect, test } from "vitest";
import { readRecord } from "../../src/formats/plan-folder/read.js";
import { loadScenario, plan } from "../../src/index.js";
import { gatherReport } from "../../src/report/plan/gather.js";
import { edit } from "../report/plans.js";
import { Sandbox, walker } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

function sandbox() {
  const box = new Sandbox();
  box.write("small.json", JSON.stringify(walker()));
  const run = (command: string, ...more: string[]) => runHere([...command.split(" "), ...more], box.dir);
  return { box, run };
}

const PLAN = "plan small.json --out plan --effort quick --threads 1";
const REPAIR = "repair plan --fail 3 --from-state 1 --threads 1 --out";

test.each([
  ["hops", "two or three objectives, not 1"],
  ["hops,stretch,peak-load,mean-delay", "not 4"],
  ["hops,HOPS", "hops is named twice"],
  ["hops,strech", "Did you mean stretch?"],
  ["hops,delay", "Did you mean mean-delay?"],
  ["hops,longest", "Did you mean longest-path or longest-link?"],
  ["hops,speed", "The names are peak-load, "],
  ["hops,stretch:0", "weight of stretch"],
  ["hops,stretch:", "weight of stretch"],
  ["hops,stretch:1:2", "weight of stretch"],
  ["hops:1,5,stretch", "decimal point"],
])("--objectives %s is refused", async (list, said) => {
  expect(await sandbox().run(PLAN, "--objectives", list)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(said),
  });
});

test("--objectives is read forgivingly, recorded, verified and repaired", async () => {
  const { box, run } = sandbox();
  expect(await run(PLAN, "--objectives", "Peak Load, mean_delay : 2.5,")).toMatchObject({ status: 0 });
  expect(JSON.parse(box.read("plan/plan.json")).options.objectives).toEqual([
    { name: "peak-load", weight: 1 },
    { name: "mean-delay", weight: 2.5 },
  ]);
  const firstRows = (dir: string) => box.rows(`${dir}/fronts.csv`).filter(({ state }) => state === "0");
  expect(await run(`${REPAIR} same`)).toMatchObject({ status: 0 });
  expect(firstRows("same")).toEqual(firstRows("plan"));
  expect((await run(`${REPAIR} other --objectives peak-load,hops`)).stderr).toContain("new objectives only");
  expect(firstRows("other")[0]).toMatchObject({ peak_load: "", mean_hops: "" });
  for (const dir of ["plan", "same", "other"]) expect(await run(`verify ${dir}`)).toMatchObject({ status: 0 });

  edit(box.path("plan/fronts.csv"), (text) => text.replace(/,([\d.]+)$/gm, (_, ms) => `,${1.001 * ms}`));
  const { status, stdout, stderr } = await run("verify plan");
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("the chosen row's mean_delay_ms is")]);
});

test("a program's own objective is marked and plotted, and what cannot call it says so", async () => {
  const { box, run } = sandbox();
  const objectives = ["hops", { name: "first-link", measure: ({ lengthsKm }) => lengthsKm[0] }];
  const options = { out: box.path("plan"), objectives, effort: "quick", threads: 1, report: false } as const;
  const scenario = await loadScenario(walker());
  // The refusal comes before any connection.
  await expect(plan(scenario, { ...options, redis: "" })).rejects.toThrow("first-link is a function");
  await plan(scenario, options);
  expect(JSON.parse(box.read("plan/plan.json")).options.objectives[1]).toEqual({
    name: "first-link",
    weight: 1,
    own: true,
  });
  const { frames, objectiveLabels } = await gatherReport(await readRecord(options.out));
  expect(Object.keys(frames[0].front[0].objectives).map((column) => objectiveLabels[column])).toEqual([
    "Mean hops",
    "first-link",
  ]);

  expect(await run(`${REPAIR} refused`)).toMatchObject({ status: 2, stderr: expect.stringContaining("--objectives") });
  expect(await run(`${REPAIR} repaired --objectives hops,stretch`)).toMatchObject({ status: 0 });
  const stressed = await run("stress plan --lose 10 --trials 1 --threads 1");
  expect(stressed).toMatchObject({ status: 0, stderr: expect.stringContaining("default objectives") });
}, 30_000);

test("other methods refuse objectives, and say that they do not plan for sites", async () => {
  const { run } = sandbox();
  expect((await run(`${PLAN} --method nsga2 --objectives hops,stretch`)).stderr).toContain(
    "--objectives has no effect",
  );
  const { stderr } = await run(`${PLAN} --method nsga2 --generations 1 --population 4 --sites cities:5`);
  expect(stderr).toContain("nsga2 plans for the demand between satellites");
});
