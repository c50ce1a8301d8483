import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";
import { describeWithShared, sharedPath } from "../support/shared.js";

describeWithShared("an element file", () => {
  const plan = (box: Sandbox, flags: string) =>
    box.run(["plan", sharedPath("data", "elements", "iridium-next-2026-04-27.tle"), ...flags.split(" ")]);

  test("is enough to plan, and what a selection leaves out is listed", () => {
    const box = new Sandbox();
    expect(plan(box, "--out all --states 2 --effort quick").status).toBe(0);
    expect(plan(box, "--out some --states 2 --method grid --altitude 770:790 --inclination 86-87").status).toBe(0);
    const excluded = box.rows("some/excluded.csv");
    expect(excluded.length).toBeGreaterThan(0);
    expect(excluded.filter(({ reason }) => !reason.includes("altitude"))).toEqual([]);
    expect(box.rows("some/satellites.csv")).toHaveLength(box.rows("all/satellites.csv").length - excluded.length);
    expect(box.run("verify some")).toMatchObject({ status: 0 });
  });

  test("with no satellite of the names asked for is bad input", () => {
    const ran = plan(new Sandbox(), "--out none --name alpha --name beta");
    expect(ran).toMatchObject({ status: 2, stderr: expect.stringContaining("alpha or beta") });
  });
});
