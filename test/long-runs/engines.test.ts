import { expect, onTestFinished, test } from "vitest";
import { threadsEngine } from "../../src/execution/engines/threads.js";
import { PlanError } from "../../src/model/errors.js";
import { load, small } from "../support/limited-plan.js";
import { contents, planInto, stopAfter } from "./support.js";

test("plans that share an engine are each as if made alone, though one fails and one is stopped", async () => {
  const engine = threadsEngine(2);
  onTestFinished(() => engine.close());
  const inputs = await load(small());
  const impossible = await load(small({ links: { terminals: 1, intra_plane: "free" } }));
  const orders = [{ effort: "quick", segmentStates: 3 }, { method: "random" }, { method: "grid" }] as const;
  const [together] = await Promise.all([
    Promise.all(orders.map((options) => planInto(inputs, options, { engine }))),
    expect(planInto(impossible, {}, { engine })).rejects.toThrow(PlanError),
    stopAfter(1, inputs, { effort: "quick" }, { engine }),
  ]);
  for (const [at, options] of orders.entries()) {
    expect(contents(together[at].dir)).toEqual(contents((await planInto(inputs, options)).dir));
  }
});
