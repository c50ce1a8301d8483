import type { Constellation } from "../../orbits/constellation.js";
import type { CatalogueEntry, Excluded } from "../../orbits/elements/catalogue.js";
import { findMeeting } from "../../orbits/meetings.js";
import { DAY_S, longestStatesS } from "../../orbits/period.js";
import type { Scenario } from "./schema/schema.js";

const STALE_DAYS = 7;
const MAX_NAMED = 5;

export function stateLengthWarnings(constellation: Constellation, stateS: number): string[] {
  const limitsS = longestStatesS(constellation);
  const limitS = Math.min(...limitsS);
  if (stateS <= limitS + 1e-6) return [];
  return [
    `A state of ${stateS} s is longer than the ${limitS.toFixed(1)} s in which a satellite of shell ` +
      `${limitsS.indexOf(limitS)} reaches the place of the next (period / per_plane), so fewer links last a whole ` +
      "state. Lower time.state_s.",
  ];
}

export function meetingWarnings(constellation: Constellation): string[] {
  const pair = findMeeting(constellation);
  if (!pair) return [];
  const names = pair.map((index) => constellation.satellites[index].name).join(" and ");
  const advice =
    constellation.orbits.kind === "walker"
      ? "Real ones would collide: change the phasing or an altitude."
      : "They may be docked, or one object listed twice.";
  return [`Satellites ${names} meet at one point, and others may too. ${advice}`];
}

export function lateWarnings({ time, links, outages }: Scenario): string[] {
  const endS = time.states * time.state_s;
  return Object.entries({ outages, "links.pinned": links.pinned, "links.capped": links.capped }).flatMap(
    ([key, list = []]) => {
      const late = list.flatMap(({ from_s }, at) => (from_s >= endS ? [at] : []));
      const more = late.length > 1 ? `, like ${late.length - 1} more,` : "";
      return late.length > 0 ? [`${key}[${late[0]}]${more} starts after the plan's ${endS} s, and has no effect.`] : [];
    },
  );
}

/** The first few of a list, and how many more there are. */
export function someOf(items: string[], whereMore = ""): string {
  const more = items.length > MAX_NAMED ? `; and ${items.length - MAX_NAMED} more${whereMore}` : "";
  return items.slice(0, MAX_NAMED).join("; ") + more;
}

export function leftOutWarnings(excluded: Excluded[]): string[] {
  const named = excluded.map(({ id, name, reason }) => `${name}${id === name ? "" : ` (${id})`}: ${reason}`);
  return named.length > 0 ? [`Left out of the plan: ${someOf(named, ", listed in excluded.csv")}.`] : [];
}

export function staleWarnings(entries: CatalogueEntry[], startMs: number, spanS: number): string[] {
  const daysFrom = (unixMs: number) =>
    entries.map(({ elements }) => Math.abs(elements.epochMs - unixMs) / 1000 / DAY_S);
  const moments = { start: startMs, end: startMs + 1000 * spanS };
  for (const [moment, unixMs] of Object.entries(moments)) {
    const agesDays = daysFrom(unixMs);
    const stale = agesDays.filter((days) => days > STALE_DAYS).length;
    if (stale === 0) continue;
    const worst = agesDays.reduce((oldest, days, index) => (days > agesDays[oldest] ? index : oldest), 0);
    return [
      `The elements of ${stale} of ${entries.length} satellites are over ${STALE_DAYS} days from the plan's ` +
        `${moment}, those of ${entries[worst].name} by ${agesDays[worst].toFixed(1)} days. Their positions may be ` +
        "far out: use elements from nearer that time.",
    ];
  }
  return [];
}
