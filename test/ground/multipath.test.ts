import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { multipathThroughput } from "../../src/routing/ground/multipath.js";
import { linkCapacities, scoreGroundPlain } from "../../src/routing/ground/plain.js";
import { pairsOf, range } from "../support/problems.js";
import { anyGroundNetwork } from "./networks.js";

const highs = await loadHighs();

/** The exact throughput, from a linear programme with a flow on each direction of each link for each served pair. */
function exactThroughput(scene, links, unserved): number | null {
  const sites = scene.groundLinks.length;
  const pairs = range(sites)
    .flatMap((b) => range(b).map((a) => ({ a, b, demand: scene.traffic[a * sites + b] })))
    .filter(({ a, b, demand }) => demand > 0 && !unserved.some(([x, y]) => x === a && y === b));
  if (pairs.length === 0) return null;
  const rows = pairs.flatMap(({ a, b, demand }, k) => {
    const balance = range(scene.sky.levels.length).map(() => "");
    pairsOf(links).forEach(([x, y], link) => {
      balance[x] += ` - f${k}_${link} + r${k}_${link}`;
      balance[y] += ` + f${k}_${link} - r${k}_${link}`;
    });
    for (const { satellite } of scene.groundLinks[a]) balance[satellite] += ` + u${k}_${satellite}`;
    for (const { satellite } of scene.groundLinks[b]) balance[satellite] += ` - d${k}_${satellite}`;
    const sent = scene.groundLinks[a].map(({ satellite }) => `u${k}_${satellite}`).join(" + ");
    return [...balance.filter(Boolean).map((terms) => `${terms} = 0`), `${sent} = ${demand}`];
  });
  linkCapacities(scene.sky, links).forEach((capacity, link) => {
    rows.push(`${pairs.map((_, k) => `f${k}_${link} + r${k}_${link}`).join(" + ")} - ${capacity} peak <= 0`);
  });
  const solved = highs.solve(
    `Minimize\n obj: peak\nSubject To\n${rows.map((row, at) => ` c${at}: ${row}`).join("\n")}\nEnd`,
  );
  expect(solved.Status).toBe("Optimal");
  const served = pairs.reduce((sum, { demand }) => sum + demand, 0);
  return solved.ObjectiveValue > 1e-9 ? served / solved.ObjectiveValue : Infinity;
}

test("the range holds the exact optimum, and is as narrow as was asked", () => {
  let gainful = 0;
  fc.assert(
    fc.property(anyGroundNetwork, fc.constantFrom(0.05, 0.01), ({ scene, links }, error) => {
      const { figures, unserved } = scoreGroundPlain(scene, links);
      const exact = exactThroughput(scene, links, unserved);
      const found = multipathThroughput(scene, links, error);
      if (exact === null) return void expect(found).toBeNull();
      expect(found.atLeast).toBeLessThanOrEqual(exact * (1 + 1e-6));
      expect(found.atMost).toBeGreaterThanOrEqual(exact * (1 - 1e-6));
      expect(found.atMost).toBeLessThanOrEqual(found.atLeast * (1 + error + 1e-9));
      expect(figures.throughput).toBeLessThanOrEqual(exact * (1 + 1e-6));
      if (exact < Infinity && exact > 1.2 * figures.throughput) gainful++;
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(gainful).toBeGreaterThan(30);
}, 30_000);
