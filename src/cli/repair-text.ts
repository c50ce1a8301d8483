import type { FirstRepaired } from "../planning/repair.js";
import { counted, decimal, duration, significant } from "./wording.js";

function against(value: number, original: number, show: (value: number) => string): string {
  const change = original > 0 ? `, ${value < original ? "" : "+"}${decimal(100 * (value / original - 1), 1)}%` : "";
  return `${show(value)} (original ${show(original)}${change})`;
}

export function firstStateText(first: FirstRepaired, readyS: number): string {
  const { state, links, linksLost, newLinks, figures, whySplit, original } = first;
  return [
    `State ${state} is repaired after ${duration(readyS)}, ${whySplit ? `but ${whySplit}` : "and is connected"}.`,
    `  ${counted(linksLost, "link")} lost; ${decimal(newLinks)} of ${decimal(links)} new (${decimal((100 * newLinks) / Math.max(1, links), 1)}%)`,
    `  Busiest link's load ${against(figures.maxLoad, original.figures.maxLoad, significant)}`,
    `  Longest path, km ${against(figures.maxPathKm, original.figures.maxPathKm, (km) => decimal(km))}`,
  ].join("\n");
}

export function firstStateJson(first: FirstRepaired, readyS: number) {
  const rounded = (value: number) => Number(value.toPrecision(7));
  const of = ({ figures }: Pick<FirstRepaired["original"], "figures">) => ({
    max_load: rounded(figures.maxLoad),
    max_path_km: rounded(figures.maxPathKm),
    unreachable_pairs: figures.unreachablePairs,
  });
  return {
    state: first.state,
    ready_s: Number(readyS.toFixed(3)),
    links: first.links,
    links_lost: first.linksLost,
    links_added: first.newLinks,
    ...of(first),
    original: of(first.original),
  };
}
