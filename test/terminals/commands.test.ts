import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";
import { small } from "../support/limited-plan.js";

test("the commands report changes and capacities, explain a link and export the schedule", () => {
  const box = new Sandbox();
  const keys = { links: { setup_s: 30, capacity_gbps: 0.001 }, outages: [{ link: [0, 1], from_s: 600 }] };
  const { status, stdout } = box.plan(small(keys), "--method random --json");
  const { changes, plan } = JSON.parse(stdout);
  const rows = box.rows("plan/states.csv");
  const column = (name: string) => rows.map((row) => Number(row[name]));
  expect(status).toBe(0);
  expect(changes.worst_max_load).toBe(Math.max(...column("change_max_load")));
  expect(plan).toMatchObject({ least_residual_gbps: Math.min(...column("least_residual_gbps")), overloaded_states: 5 });

  expect(box.run("explain plan 0 1 --state 2").stdout).toBe(
    "Satellites 0 and 1 cannot link in state 2: the link is out from state 2 on.\n",
  );
  expect(box.run("export plan --format schedule --out -").stdout).toMatch(
    /^0,0,\d,600,2026-01-01T00:10:00Z,release,1,1,\d,$/m,
  );
  expect(box.run("export plan --format schedule --step 5 --out -")).toMatchObject({ status: 2, stdout: "" });
});
