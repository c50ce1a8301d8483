import type { FirstRepaired } from "../../api/repair.js";
import { counted, decimal, duration, significant } from "./wording.js";

function against(value: number, original: number, show: (value: number) => string): string {
  const change = original > 0 ? `, ${value < original ? "" : "+"}${decimal(100 * (value / original - 1), 1)}%` : "";
  return `${show(value)} (original ${show(original)}${change})`;
}

export function firstStateText(first: FirstRepaired, readyS: number): string {
  const { state, links, linksLost, newLinks, stats, whySplit, original } = first;
  return [
    `State ${state} is repaired after ${duration(readyS)}, ${whySplit ? `but ${whySplit}` : "and is connected"}.`,
    `  ${counted(linksLost, "link")} lost; ${decimal(newLinks)} of ${decimal(links)} new (${decimal((100 * newLinks) / Math.max(1, links), 1)}%)`,
    `  Busiest link's load ${against(stats.maxLoad, original.stats.maxLoad, significant)}`,
    `  Longest path, km ${against(stats.maxPathKm, original.stats.maxPathKm, (km) => decimal(km))}`,
  ].join("\n");
}

export function firstStateJson(first: FirstRepaired, readyS: number) {
  const rounded = (value: number) => Number(value.toPrecision(7));
  const of = ({ stats }: Pick<FirstRepaired["original"], "stats">) => ({
    max_load: rounded(stats.maxLoad),
    max_path_km: rounded(stats.maxPathKm),
    unreachable_pairs: stats.unreachablePairs,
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
