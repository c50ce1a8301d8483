// Reads links.csv with none of the product's code, so that a plan is not its own witness.
import { join } from "node:path";
import { readNumbers } from "./plans.js";

export type Link = [a: number, b: number];

/** Looks up the links that a plan holds throughout a run of states. */
export function linksOf(dir: string): (first: number, last?: number) => Link[] {
  const runs = readNumbers(join(dir, "links.csv"));
  return (first, last = first) =>
    runs.filter((run) => run.first_state <= first && last <= run.last_state).map(({ a, b }) => [a, b]);
}

export function isConnected(satellites: number, links: Link[], failed: number[] = []): boolean {
  const neighbours = Array.from({ length: satellites }, (): number[] => []);
  for (const [a, b] of links.filter((link) => !link.some((end) => failed.includes(end)))) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const reached = new Set([neighbours.findIndex((_, satellite) => !failed.includes(satellite))]);
  for (const satellite of reached) for (const other of neighbours[satellite]) reached.add(other);
  return reached.size === satellites - failed.length;
}

export function percentNew(before: Link[], links: Link[]): number {
  const old = new Set(before.map(String));
  return (100 * links.filter((link) => !old.has(String(link))).length) / links.length;
}
