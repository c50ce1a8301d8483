import { spawnSync } from "node:child_process";

const PYTHON = "/usr/bin/python3";
const BETWEENNESS = `
import igraph, json, sys, time
job = json.load(sys.stdin)
graph = igraph.Graph(n=job["nodes"], edges=job["edges"])
started = time.perf_counter()
graph.edge_betweenness(directed=False, weights=job["weights"])
print(1000 * (time.perf_counter() - started))
`;

export const NO_IGRAPH = `${PYTHON} cannot import igraph (on Debian: apt-get install python3-igraph)`;

function python(program: string, input = "") {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  return spawnSync(PYTHON, ["-c", program], { input, env, encoding: "utf8" });
}

/** Null where igraph is not installed. */
export function igraphVersion(): string | null {
  const { status, stdout } = python(
    "import igraph, platform; print(f'python-igraph {igraph.__version__} (core {igraph.__igraph_version__}) on Python {platform.python_version()}')",
  );
  return status === 0 ? stdout.trim() : null;
}

/** One weighted `edge_betweenness` on one thread. Starting Python and building the graph are not counted. */
export function timeBetweennessMs(graph: { nodes: number; edges: number[][]; weights: number[] }): number {
  const { status, stdout, stderr } = python(BETWEENNESS, JSON.stringify(graph));
  if (status !== 0) throw new Error(`igraph failed: ${stderr}`);
  return Number(stdout);
}
