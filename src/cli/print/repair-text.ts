import type { FirstRepaired } from "../../api/repair.js";
import { counted, significant } from "../../metrics/format.js";
import { chartedIn } from "../../metrics/select.js";
import { storedMetrics } from "../../metrics/stored-values.js";
import { summarise } from "../../metrics/summarise.js";
import { cellOf, headingOf, shownValue } from "../../metrics/tables.js";
import { decimal, duration } from "./wording.js";

/** The main measures of the plan's own traffic, beside the original's. */
function measureLines({ metrics, original }: FirstRepaired): string[] {
  return chartedIn([summarise([metrics])])[0]
    .measures.slice(0, 2)
    .map((measure) => {
      const [now, was] = [metrics, original].map((some) => shownValue(measure, some));
      const change = now !== null && was ? `, ${now < was ? "" : "+"}${decimal(100 * (now / was - 1), 1)}%` : "";
      return `  ${headingOf(measure)} ${cellOf(measure, metrics, significant)} (original ${cellOf(measure, original, significant)}${change})`;
    });
}

export function firstStateText(first: FirstRepaired, readyS: number): string {
  const { state, links, linksLost, newLinks, whySplit } = first;
  return [
    `State ${state} is repaired after ${duration(readyS)}, ${whySplit ? `but ${whySplit}` : "and is connected"}.`,
    `  ${counted(linksLost, "link")} lost; ${decimal(newLinks)} of ${decimal(links)} new (${decimal((100 * newLinks) / Math.max(1, links), 1)}%)`,
    ...measureLines(first),
  ].join("\n");
}

export function firstStateJson(first: FirstRepaired, readyS: number) {
  return {
    state: first.state,
    ready_s: Number(readyS.toFixed(3)),
    links_lost: first.linksLost,
    ...storedMetrics(first.metrics),
    links_added: first.newLinks,
    original: storedMetrics(first.original),
  };
}
