import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { highestUtilisation, linkCapacities } from "../../src/routing/capacity.js";
import { multipathThroughput } from "../../src/routing/multipath/multipath.js";
import { scoreSitesPlain } from "../../src/routing/sites/plain.js";
import { pairsOf, range } from "../support/problems.js";
import { anyGroundNetwork } from "./networks.js";

const highs = await loadHighs();

/** The exact throughput, from a linear programme with a flow on each direction of each link for each served pair. */
function exactThroughput(snapshot, links, unserved): number | null {
  const sites = snapshot.groundLinks.length;
  const pairs = range(sites)
    .flatMap((b) => range(b).map((a) => ({ a, b, demand: snapshot.traffic[a * sites + b] })))
    .filter(({ a, b, demand }) => demand > 0 && !unserved.some(([x, y]) => x === a && y === b));
  if (pairs.length === 0) return null;
  const rows = pairs.flatMap(({ a, b, demand }, k) => {
    const balance = range(snapshot.space.levels.length).map(() => "");
    pairsOf(links).forEach(([x, y], link) => {
      balance[x] += ` - f${k}_${link} + r${k}_${link}`;
      balance[y] += ` + f${k}_${link} - r${k}_${link}`;
    });
    for (const { satellite } of snapshot.groundLinks[a]) balance[satellite] += ` + u${k}_${satellite}`;
    for (const { satellite } of snapshot.groundLinks[b]) balance[satellite] += ` - d${k}_${satellite}`;
    const sent = snapshot.groundLinks[a].map(({ satellite }) => `u${k}_${satellite}`).join(" + ");
    return [...balance.filter(Boolean).map((terms) => `${terms} = 0`), `${sent} = ${demand}`];
  });
  linkCapacities(snapshot.space, links).forEach((capacity, link) => {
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
    fc.property(anyGroundNetwork, fc.constantFrom(0.05, 0.01), ({ snapshot, links }, error) => {
      const { stats, loads, unserved } = scoreSitesPlain(snapshot, links);
      const exact = exactThroughput(snapshot, links, unserved);
      const found = multipathThroughput(snapshot, links, error);
      if (exact === null) return void expect(found).toBeNull();
      expect(found.atLeast).toBeLessThanOrEqual(exact * (1 + 1e-6));
      expect(found.atMost).toBeGreaterThanOrEqual(exact * (1 - 1e-6));
      expect(found.atMost).toBeLessThanOrEqual(found.atLeast * (1 + error + 1e-9));
      const throughput = stats.served / highestUtilisation(loads, linkCapacities(snapshot.space, links));
      expect(throughput).toBeLessThanOrEqual(exact * (1 + 1e-6));
      if (exact < Infinity && exact > 1.2 * throughput) gainful++;
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(gainful).toBeGreaterThan(30);
}, 30_000);
