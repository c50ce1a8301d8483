import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { delayMs } from "../../src/metrics/measures.js";
import { LIGHT_KM_S } from "../../src/orbits/earth.js";
import { type LinkRate, linkRateOf, rangeShare } from "../../src/routing/capacity.js";
import { type Access, totalAskedGbps } from "../../src/routing/gateways/access.js";
import { leastDelayFlow } from "../../src/routing/gateways/least-delay.js";
import { deliveredGbps, limitsOf, linkRateToDeliver } from "../../src/routing/gateways/limits.js";
import { linkLengthM, type Snapshot } from "../../src/routing/snapshot.js";
import { pairsOf } from "../support/problems.js";
import { anyDeliveryNetwork } from "./cases.js";

const highs = await loadHighs();

/** The model as two linear programmes: the most that is delivered, and the least Gbit/s × km that delivers it. */
function solveExactly(snapshot: Snapshot, access: Access, links: Int32Array, rateOf: LinkRate) {
  const balances = Array.from(access.askedGbps, (_, at) => `- u${at}`);
  const taken = balances.map((): string[] => []);
  const rows = Array.from(access.askedGbps, (gbps, at) => `u${at} <= ${gbps}`);
  const lengths = Array.from(access.userRangesM, (rangeM, at) => `${rangeM / 1000} u${at}`);
  Array.from(links).forEach((from, at) => {
    const to = links[at ^ 1];
    balances[from] += ` - f${at}`;
    balances[to] += ` + f${at}`;
    rows.push(`f${at} <= ${Math.min(1e6, rateOf(from, to))}`);
    lengths.push(`${linkLengthM(snapshot, from, to) / 1000} f${at}`);
  });
  access.gateways.forEach(({ rateGbps, feederLinks }, gateway) => {
    const names = feederLinks.map(({ satellite, lengthM }) => {
      const name = `g${gateway}_${satellite}`;
      balances[satellite] += ` + ${name}`;
      taken[satellite].push(name);
      lengths.push(`${lengthM / 1000} ${name}`);
      return name;
    });
    if (names.length > 0) rows.push(`${names.join(" + ")} <= ${rateGbps}`);
  });
  for (const names of taken) if (names.length > 0) rows.push(`${names.join(" + ")} <= ${access.feederLinkGbps}`);
  rows.push(...balances.map((terms) => `${terms} = 0`));
  const solve = (objective: string, more: string[] = []): number => {
    const solved = highs.solve(
      `${objective}\nSubject To\n${[...rows, ...more].map((row, at) => ` c${at}: ${row}`).join("\n")}\nEnd`,
    );
    expect(solved.Status).toBe("Optimal");
    return solved.ObjectiveValue;
  };
  const served = balances.map((_, at) => `u${at}`).join(" + ");
  const gbps = solve(`Maximize\n obj: ${served}`);
  return { gbps, gbpsKm: () => solve(`Minimize\n obj: ${lengths.join(" + ")}`, [`${served} >= ${gbps - 1e-9}`]) };
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

test("both flows reach the optimum that HiGHS finds", () => {
  let limitedByLinks = 0;
  fc.assert(
    fc.property(anyDeliveryNetwork, ({ snapshot, access, links }) => {
      const exact = solveExactly(snapshot, access, links, linkRateOf(snapshot));
      const flow = leastDelayFlow(snapshot, access, links);
      expect(deliveredGbps(snapshot, access, links)).toBe(flow.deliveredGbps);
      expect(flow.deliveredGbps).toBeCloseTo(exact.gbps, 6);
      if (exact.gbps < 1e-9) expect(flow.meanPathKm).toBeNull();
      else expect(delayMs(flow.meanPathKm)).toBeCloseTo((1000 * exact.gbpsKm()) / exact.gbps / LIGHT_KM_S, 4);
      if (limitsOf(snapshot, access, links).unlimitedLinksGbps > exact.gbps + 1) limitedByLinks++;
    }),
    { seed: 1, numRuns: 120 },
  );
  expect(limitedByLinks).toBeGreaterThan(20);
}, 60_000);

test("the least-delay flow keeps every capacity, and balances at every satellite", () => {
  fc.assert(
    fc.property(anyDeliveryNetwork, ({ snapshot, access, links }) => {
      const flow = leastDelayFlow(snapshot, access, links);
      const fedGbps = access.askedGbps.map((gbps, at) => gbps - flow.unmetGbps[at]);
      pairsOf(links).forEach(([a, b], link) => {
        fedGbps[a] += flow.linkGbps[link];
        fedGbps[b] -= flow.linkGbps[link];
        expect(flow.utilisations[link]).toBeCloseTo(Math.abs(flow.linkGbps[link]) / linkRateOf(snapshot)(a, b), 6);
        expect(flow.utilisations[link]).toBeLessThanOrEqual(1);
      });
      fedGbps.forEach((gbps, at) => {
        const isFed = access.gateways.some(({ feederLinks }) => feederLinks.some(({ satellite }) => satellite === at));
        expect(gbps).toBeGreaterThan(-1e-6);
        expect(gbps).toBeLessThan((isFed ? access.feederLinkGbps : 0) + 1e-6);
      });
      expect(access.gateways.every(({ rateGbps }, at) => flow.gatewayGbps[at] < rateGbps + 1e-6)).toBe(true);
      expect(sum(flow.unmetGbps) + sum(flow.gatewayGbps)).toBeCloseTo(totalAskedGbps(access), 6);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("each limit is the optimum with that limit changed", () => {
  fc.assert(
    fc.property(anyDeliveryNetwork, ({ snapshot, access, links }) => {
      const limits = limitsOf(snapshot, access, links);
      const gateways = access.gateways.map((gateway) => ({ ...gateway, rateGbps: gateway.rateGbps && 1e6 }));
      expect(limits.noLinksGbps).toBeCloseTo(solveExactly(snapshot, access, links, () => 0).gbps, 6);
      expect(limits.unlimitedLinksGbps).toBeCloseTo(solveExactly(snapshot, access, links, () => 1e6).gbps, 6);
      const unlimited = solveExactly(snapshot, { ...access, gateways }, links, linkRateOf(snapshot));
      expect(limits.unlimitedGatewaysGbps).toBeCloseTo(unlimited.gbps, 6);
    }),
    { seed: 3, numRuns: 40 },
  );
}, 60_000);

test("the link rate to deliver so much is the least that does", () => {
  fc.assert(
    fc.property(anyDeliveryNetwork, fc.constantFrom(0.3, 1), ({ snapshot, access, links }, share) => {
      const { noLinksGbps, unlimitedLinksGbps } = limitsOf(snapshot, access, links);
      expect(linkRateToDeliver(snapshot, access, links, noLinksGbps)).toBe(0);
      expect(linkRateToDeliver(snapshot, access, links, unlimitedLinksGbps + 0.01)).toBeNull();
      if (unlimitedLinksGbps === noLinksGbps) return;
      const wanted = noLinksGbps + share * (unlimitedLinksGbps - noLinksGbps);
      const rate = linkRateToDeliver(snapshot, access, links, wanted);
      const at = (gbps: number) =>
        solveExactly(snapshot, access, links, (a, b) => gbps * rangeShare(snapshot.capacities, a, b)).gbps;
      expect(at(rate)).toBeCloseTo(wanted, 4);
      expect(at(0.99 * rate)).toBeLessThan(wanted - 1e-6);
    }),
    { seed: 4, numRuns: 40 },
  );
}, 60_000);
