import { escaped } from "../../../report/markup.js";
import type { ExportJob } from "../job.js";
import { type Properties, stateGraph, wholeGraph } from "./property-graph.js";

const WHOLE_NUMBERS = /^(index|shell|plane|slot|(first|last)_state|terminal_[ab])$/;

function keyLines(of: "graph" | "node" | "edge", items: Properties[]): string {
  const types = new Map<string, string>();
  for (const item of items) {
    for (const name in item) {
      const type = typeof item[name];
      if (!types.has(name)) types.set(name, type !== "number" ? type : WHOLE_NUMBERS.test(name) ? "int" : "double");
    }
  }
  return [...types]
    .map(([name, type]) => `<key id="${name}" for="${of}" attr.name="${name}" attr.type="${type}"/>\n`)
    .join("");
}

function data(properties: Properties): string {
  return Object.entries(properties)
    .map(([name, value]) => `<data key="${name}">${escaped(String(value))}</data>`)
    .join("");
}

/** One state's graph, or without a state a multigraph with an edge for each run. A node's id is its index. */
export function* graphmlFile(job: ExportJob): Generator<string> {
  const { satellites, links } = job.state === undefined ? wholeGraph(job) : stateGraph(job, job.state);
  // Graph tools keep the attribute `id` for themselves.
  const nodes = satellites.map(({ id, ...rest }) => ({ ...rest, satellite_id: id }));
  const edges = links.map(({ a, b, ...rest }) => rest);
  const graph = { plan: job.plan.name };
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  yield keyLines("graph", [graph]) + keyLines("node", nodes) + keyLines("edge", edges);
  yield `<graph edgedefault="undirected">\n${data(graph)}\n`;
  for (const [index, node] of nodes.entries()) yield `<node id="${index}">${data(node)}</node>\n`;
  for (const [at, { a, b }] of links.entries()) yield `<edge source="${a}" target="${b}">${data(edges[at])}</edge>\n`;
  yield "</graph>\n</graphml>\n";
}
