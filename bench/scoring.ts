// The kernel beside igraph, on a whole topology and on two-link swaps.
import { loadScenario } from "../src/formats/scenario/load.js";
import { Instance } from "../src/links/instance.js";
import { Random } from "../src/model/random.js";
import { DEMAND_UNITS, EXTRA_CHANGES, MOVE_STRIDE } from "../src/routing/kernel/moves.js";
import { Router } from "../src/routing/router.js";
import { scoreFast } from "../src/routing/satellites/fast.js";
import { linkLengthM, type Snapshot, snapshotOf } from "../src/routing/snapshot.js";
import { plusGrid } from "../src/search/methods/plus-grid.js";
import { wireAtRandom } from "../src/search/methods/random.js";
import { Topology } from "../src/search/topology/topology.js";
import type { Benchmark } from "./harness/bench.js";
import { igraphVersion, NO_IGRAPH, timeBetweennessMs } from "./harness/igraph.js";
import { type Cell, printTable, printText } from "./harness/markdown.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";
import { median } from "./harness/statistics.js";

const ROUNDS = 7;
const BATCHES = [1, 16, 128];

/** Legal swaps of the ends of two chosen links, drawn evenly. */
function drawSwaps(topology: Topology, count: number, random: Random): Int32Array {
  const { candidates } = topology;
  const links = topology.links();
  const anyChosen = (): number => (candidates.fixed.length + random.below(links.length - candidates.fixed.length)) >> 1;
  const isOpen = (a: number, b: number): boolean => candidates.allows(a, b) && !topology.has(a, b);
  const moves: number[] = [];
  while (moves.length < count * MOVE_STRIDE) {
    const i = anyChosen();
    const j = anyChosen();
    const end = random.below(2);
    const a = links[2 * i];
    const b = links[2 * i + 1];
    const c = links[2 * j + end];
    const d = links[2 * j + 1 - end];
    if (isOpen(a, c) && isOpen(b, d)) moves.push(i, j, a, c, b, d);
  }
  return Int32Array.from(moves);
}

async function timeMs(work: () => unknown): Promise<number> {
  const startedMs = performance.now();
  await work();
  return performance.now() - startedMs;
}

/** The table's rows for one topology. Each round times igraph and then the kernel, so that drift hits both alike. */
async function measure(snapshot: Snapshot, topology: Topology, withIgraph: boolean): Promise<Cell[][]> {
  const links = topology.links();
  const router = new Router(topology.terminals);
  const random = new Random(1);
  const edges = Array.from({ length: links.length / 2 }, (_, link) => [links[2 * link], links[2 * link + 1]]);
  const graph = { nodes: topology.satellites, edges, weights: edges.map(([a, b]) => linkLengthM(snapshot, a, b)) };
  const { loads, demand, stats } = await router.score(snapshot, links);

  async function peakLoads(moves: Int32Array): Promise<Float64Array> {
    const { changes } = await router.tryMoves({ snapshot, links, moves, demand, maxPathKm: stats.maxPathKm });
    const width = edges.length + EXTRA_CHANGES;
    return new Float64Array(moves.length / MOVE_STRIDE).map((_, move) => {
      let peak = 0;
      for (let link = 0; link < width; link++) {
        peak = Math.max(peak, (loads[link] ?? 0) + (changes[move * width + link] * demand) / DEMAND_UNITS);
      }
      return peak;
    });
  }

  await peakLoads(drawSwaps(topology, 64, random));
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) {
    const round = [withIgraph ? timeBetweennessMs(graph) : 0];
    round.push(await timeMs(() => scoreFast(snapshot, topology.terminals, links)));
    for (const count of BATCHES) {
      const moves = drawSwaps(topology, count, random);
      round.push((await timeMs(() => peakLoads(moves))) / count);
    }
    rounds.push(round);
  }
  const [igraphMs, ...oursMs] = rounds[0].map((_, column) => median(rounds.map((round) => round[column])));
  const jobs = ["Whole topology", ...BATCHES.map((count) => `One swap, in a batch of ${count}`)];
  return oursMs.map((ms, at) => [jobs[at], ms, ...(withIgraph ? [igraphMs, igraphMs / ms] : [])]);
}

export const scoring: Benchmark = async (bench) => {
  const { problem } = await loadScenario(writeScenario(bench, scenarioKeys(bench, "starlink-550"), 1).path);
  const candidates = new Instance(problem).candidates(0);
  const snapshot = snapshotOf(problem, 0);
  const igraph = igraphVersion();
  const wirings = {
    Random: wireAtRandom(new Topology(candidates), new Random(1)),
    Grid: plusGrid(problem.constellation, candidates),
  };
  printText(
    `The first state of \`starlink-550\` on one thread; medians of ${ROUNDS} interleaved rounds. ` +
      (igraph
        ? `The peer is the weighted \`edge_betweenness\` of ${igraph}, with its graph built beforehand.`
        : `The comparison with igraph is skipped: ${NO_IGRAPH}.`),
  );
  printText(
    "Swaps are legal ones drawn at random, each scored on its own over all destinations, up to its peak load and " +
      "longest path. The kernel keeps no table of paths, so every batch routes the parent topology again. A swap's " +
      "time is the whole batch's, that routing included, divided by the number of swaps.",
  );
  const rows: Cell[][] = [];
  for (const [name, topology] of Object.entries(wirings)) {
    for (const row of await measure(snapshot, topology, igraph !== null)) rows.push([name, ...row]);
  }
  const peerColumns = igraph ? ["igraph, ms", "Times as fast"] : [];
  printTable(["Wiring", "Scored", "orbweave, ms", ...peerColumns], rows);
};
