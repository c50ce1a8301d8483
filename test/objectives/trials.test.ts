// What a trial says of a move, against scoring the move's child in full.

import fc from "fast-check";
import { expect, test } from "vitest";
import { linkFinder } from "../../src/links/link-list.js";
import { Random } from "../../src/model/random.js";
import { graphOf, nextHop, pathsTo } from "../../src/routing/graph.js";
import { DEMAND_UNITS, SUMS_STRIDE } from "../../src/routing/kernel/moves.js";
import { Router } from "../../src/routing/router.js";
import { satelliteSampler } from "../../src/routing/satellites/commodities.js";
import { groundKm } from "../../src/routing/satellites/plain.js";
import { siteSampler } from "../../src/routing/sites/commodities.js";
import { packSites } from "../../src/routing/sites/packed.js";
import { scoreSitesPlain } from "../../src/routing/sites/plain.js";
import { directionsOf } from "../../src/routing/snapshot.js";
import { MoveEstimate } from "../../src/search/objectives/move-estimate.js";
import { viewOf } from "../../src/search/objectives/scored.js";
import { anyGroundNetwork, cityNetwork } from "../ground/networks.js";
import { after, drawMoves, SHAPES } from "../support/moves.js";
import { anyShape, networkOf, range, seeds } from "../support/problems.js";
import { expectWithin } from "../support/scores.js";

const MEANS = ["meanPathKm", "meanStretch", "meanHops"];
const anyMove = fc.constantFrom(...Object.values(SHAPES));
const router = new Router(10);
const withSites = (snapshot) => ({ ...snapshot.space, sites: packSites(snapshot) });

async function view(snapshot, links) {
  const history = { newLinks: 0, changes: 0, choosable: 1 };
  const traffic = snapshot.sites ? siteSampler(snapshot, snapshot.sites) : satelliteSampler(snapshot, router);
  return viewOf({ ...traffic.snapshot, state: 0 }, links, await traffic.score(links), history);
}

const jobOf = ({ snapshot, links, demand, stats }, moves: number[][]) => {
  return {
    snapshot,
    sites: snapshot.sites,
    links,
    demand,
    maxPathKm: stats.maxPathKm,
    moves: Int32Array.from(moves.flat()),
  };
};

/** Each move's estimate, beside its child's real view. */
async function trials(snapshot, links, shape, count: number, seed: number) {
  const moves = drawMoves({ snapshot, links }, shape, count, new Random(seed));
  const parent = await view(snapshot, links);
  if (parent.demand === 0 || moves.length === 0) return [];
  const none = new Int32Array(links.length / 2);
  const sparse = await router.trySparse(jobOf(parent, moves), { minRises: none, minFalls: none });
  const found = [];
  for (const [nth, packed] of moves.entries()) {
    // A search lists a move's links from the first place on, and `extras` follow that order.
    if (packed[2] < 0 && packed[4] >= 0) continue;
    const drops = packed.slice(0, 2).flatMap((link) => (link < 0 ? [] : [links[2 * link], links[2 * link + 1]]));
    const move = { drops, adds: packed.slice(2).filter((end) => end >= 0), newLinks: 0, changes: 0 };
    const estimate = new MoveEstimate(parent, move, linkFinder(links), sparse, nth);
    const sums = sparse.sums.subarray(SUMS_STRIDE * nth);
    found.push({ parent, estimate, sums, child: await view(snapshot, after(links, packed).links) });
  }
  return found;
}

function expectForeseen({ parent, estimate, child }, tolerance: number): void {
  expect([estimate.links, estimate.lengthsKm]).toEqual([child.links, child.lengthsKm]);
  expectWithin(estimate.loads, child.loads, tolerance * Math.max(parent.demand, child.demand));
  for (const mean of MEANS) expectWithin([estimate[mean]], [child[mean]], tolerance * (parent[mean] + child[mean]));
}

function plainMeans(snapshot, links): number[] {
  const [graph, directions, sums] = [graphOf(snapshot, links), directionsOf(snapshot), [0, 0, 0]];
  let demand = 0;
  for (const to of graph.keys()) {
    const [tree, hops] = [pathsTo(graph, to), graph.map(() => 0)];
    for (const from of tree.order.slice(1)) {
      hops[from] = 1 + hops[nextHop(graph, tree, from).to];
      const [km, apartKm] = [tree.distancesM[from] / 1000, groundKm(directions, from, to)];
      const sent = (snapshot.levels[from] * snapshot.levels[to]) / (snapshot.distance === "route" ? km : apartKm);
      demand += sent;
      for (const [at, value] of [km, km / apartKm, hops[from]].entries()) sums[at] += sent * value;
    }
  }
  return sums.map((sum) => sum / demand || 0);
}

test("between satellites, the means are those of a plain computation", async () => {
  const agrees = fc.asyncProperty(anyShape, async (shape) => {
    const { snapshot, links } = networkOf(shape);
    const scored = await view({ ...snapshot, withStretch: true }, links);
    for (const [at, mean] of plainMeans(snapshot, links).entries())
      expectWithin([scored[MEANS[at]]], [mean], 1e-5 * mean);
  });
  await fc.assert(agrees, { seed: 1, numRuns: 100 });
});

test("between satellites, an estimate is its child", async () => {
  let tried = 0;
  const agrees = fc.asyncProperty(anyShape, anyMove, async (shape, move) => {
    const { snapshot, links } = networkOf(shape);
    for (const trial of await trials({ ...snapshot, withStretch: true }, links, move, 3, shape.seed)) {
      // Past these, the changes overflow or the rest is lost in rounding.
      if (trial.sums[3] >= 2 * DEMAND_UNITS - 1 || trial.child.demand < 0.1 * trial.parent.demand) continue;
      expectForeseen(trial, 1e-4);
      tried++;
    }
  });
  await fc.assert(agrees, { seed: 1, numRuns: 200 });
  expect(tried).toBeGreaterThan(200);
});

test.each(Object.entries(SHAPES))("between sites, %s is foreseen exactly, or for the worse", async (_, shape) => {
  const { snapshot, links } = cityNetwork(40, 1);
  const moved = (ends) => shape(ends).flatMap((_, at, all) => (all[2] < 0 && at > 1 ? all[2 + (at % 4)] : all[at]));
  const found = await trials(withSites(snapshot), links, moved, 30, 1);
  const exact = found.filter(({ estimate, child }) => estimate.meanPathKm < (1 + 1e-7) * child.meanPathKm);
  for (const { estimate, child } of found) expect(estimate.meanPathKm).toBeGreaterThan((1 - 1e-7) * child.meanPathKm);
  for (const trial of exact) expectForeseen(trial, 1e-6);
  expect(exact.length).toBeGreaterThanOrEqual(found[0].estimate.move.adds.length > 2 ? 1 : found.length);
  const { stats } = scoreSitesPlain(snapshot, found[0].child.links);
  expectWithin([found[0].child.meanStretch, found[0].child.meanHops], [stats.stretch.mean, stats.hops.mean], 1e-9);
});

test("with ties and splits, one new link's paths and cut pairs are exact, and every mean is usable", async () => {
  let [tried, cutOff] = [0, 0];
  const served = ({ pairPathsM }) => pairPathsM.filter((metres) => metres < 2 ** 31 - 1).length;
  const agrees = fc.asyncProperty(anyGroundNetwork, anyMove, seeds, async ({ snapshot, links }, shape, seed) => {
    // Trials rely on the triangle inequality: a satellite in a site's reach is nearer to it than by way of another.
    const groundLinks = snapshot.groundLinks.map((list) => list.map((link) => ({ ...link, lengthM: 1_500_000 })));
    for (const { parent, estimate, child, sums } of await trials(
      withSites({ ...snapshot, groundLinks }),
      links,
      shape,
      6,
      seed,
    )) {
      for (const mean of MEANS) expect(estimate[mean] >= 0 && estimate[mean] < Infinity).toBe(true);
      if (child.demand === 0) cutOff++;
      if (estimate.move.adds.length > 2) expect(sums[2]).toBeGreaterThanOrEqual(served(parent) - served(child));
      if (estimate.move.adds.length > 2 || child.demand === 0) continue;
      expect(sums[2]).toBe(served(parent) - served(child));
      expectWithin([estimate.meanPathKm], [child.meanPathKm], 1e-6 * child.meanPathKm);
      tried++;
    }
  });
  await fc.assert(agrees, { seed: 1, numRuns: 400 });
  expect(tried).toBeGreaterThan(300);
  expect(cutOff).toBeGreaterThan(0);
});

test("trials on samples of the pairs of sites average out to the exact ones", async () => {
  const { snapshot, links } = cityNetwork(20, 1);
  const parent = await view(withSites(snapshot), links);
  const job = jobOf(parent, drawMoves(parent, SHAPES["a two-link swap"], 12, new Random(1)));
  const flat = ({ changes, sums }) => [
    changes,
    ...[1, 5, 6, 7].map((k) => sums.filter((_, at) => at % SUMS_STRIDE === k)),
  ];
  const exact = flat(await router.tryMoves(job));
  const means = exact.map((part) => new Float64Array(part.length));
  // A sample follows from one random offset, so even steps through that give the mean with little noise.
  const steps = 1000;
  for (const step of range(steps)) {
    const drawn = siteSampler(parent.snapshot, job.sites).sample(parent, 50, { fraction: () => (step + 0.5) / steps });
    expect(Math.abs(drawn.sites.pairs.demands.length - 45)).toBeLessThan(10);
    for (const [which, part] of flat(await router.tryMoves({ ...job, ...drawn })).entries()) {
      for (let at = 0; at < part.length; at++) means[which][at] += part[at] / steps;
    }
  }
  for (const [which, part] of exact.entries()) expectWithin(means[which], part, 0.01 * Math.max(...part.map(Math.abs)));
});
