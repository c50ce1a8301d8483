import { expect, test } from "vitest";
import { Summariser } from "../../src/planning/summary.js";

function summariserOf(linksAddedByState: number[]): Summariser {
  const summariser = new Summariser();
  for (const [state, linksAdded] of linksAddedByState.entries()) {
    const stats = { maxLoad: state + 1, maxPathKm: 100, meanPathKm: 50, maxLinkKm: 10, unreachablePairs: 0 };
    const grid = { stats: { ...stats, maxLoad: 9, unreachablePairs: state }, linksAdded: 0, linksRemoved: 0 };
    const bounds = { maxLoad: state, maxPathKm: 80 };
    summariser.add({
      state,
      links: Int32Array.of(0, 1),
      front: [],
      stats,
      linksAdded,
      linksRemoved: 0,
      bounds,
      grid,
    });
  }
  return summariser;
}

test("figures are averaged over states, and new links over the changes between them", () => {
  expect(summariserOf([0, 2, 4]).summary(null)).toMatchObject({
    meanLinks: 1,
    plan: { maxLoad: 2, maxPathKm: 100, linksAdded: 3, splitStates: 0 },
    grid: { maxLoad: 9, linksAdded: 0, splitStates: 2 },
    bounds: { maxLoad: 1, maxPathKm: 80 },
  });
});

test("a cycle counts the change back to the first state", () => {
  expect(summariserOf([0, 2, 4]).summary({ added: 9, removed: 0 }).plan.linksAdded).toBe(5);
});

test("one state has no new links", () => {
  expect(summariserOf([0]).summary(null).plan.linksAdded).toBe(0);
});
