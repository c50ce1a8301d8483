import type { Route, RouteResult } from "../../index.js";
import { counted } from "../../metrics/format.js";
import { largest, mean } from "../../metrics/summarise.js";
import { decimal, table } from "./wording.js";

const TITLES = { plan: "This plan", grid: "The grid" };

const hopsOf = (satellites: number[]) => satellites.length + 1;

function cells(route: Route): string[] {
  return "whyNone" in route ? ["-", "-"] : [route.roundTripMs.toFixed(1), `${hopsOf(route.satellites)}`];
}

function pathNote({ plan, grid }: RouteResult["states"][number]): string {
  if ("whyNone" in plan) return `no path: ${plan.whyNone}`;
  return plan.satellites.join(" ") + ("whyNone" in grid ? `; the grid has no path: ${grid.whyNone}` : "");
}

function summaryLine({ states }: RouteResult, wiring: keyof typeof TITLES): string {
  const timesMs = states
    .map((state) => state[wiring])
    .flatMap((route) => ("whyNone" in route ? [] : [route.roundTripMs]));
  if (timesMs.length === 0) return `${TITLES[wiring]}: no path in any state.`;
  const meanMs = mean(timesMs);
  const worstMs = largest(timesMs);
  const gaps =
    timesMs.length < states.length ? `, and no path in ${counted(states.length - timesMs.length, "state")}` : "";
  return `${TITLES[wiring]}: ${meanMs.toFixed(1)} ms on average, ${worstMs.toFixed(1)} ms at worst${gaps}.`;
}

export function routeText(trace: RouteResult): string {
  const rows = trace.states.map(({ state, plan, grid }) => [`${state}`, ...cells(plan), ...cells(grid)]);
  const notes = ["this plan's satellites", ...trace.states.map(pathNote)];
  const lines = table([["State", "plan, ms", "hops", "grid, ms", "hops"], ...rows]).split("\n");
  return [
    `Round trip from ${trace.from.name} to ${trace.to.name}, ${decimal(trace.greatCircleKm)} km apart`,
    ...lines.map((line, at) => `${line}   ${notes[at]}`),
    "",
    summaryLine(trace, "plan"),
    summaryLine(trace, "grid"),
    `Fibre along the great circle: ${trace.fibreRoundTripMs.toFixed(1)} ms.`,
  ].join("\n");
}

export function routeJson(trace: RouteResult): object {
  const [from, to] = [trace.from, trace.to].map((site) => ({
    name: site.name,
    latitude_deg: site.latitudeDeg,
    longitude_deg: site.longitudeDeg,
  }));
  const routeFields = (route: Route) =>
    "whyNone" in route
      ? { no_path: route.whyNone }
      : {
          round_trip_ms: route.roundTripMs,
          path_km: route.pathKm,
          hops: hopsOf(route.satellites),
          satellites: route.satellites,
        };
  return {
    from,
    to,
    min_elevation_deg: trace.minElevationDeg,
    great_circle_km: trace.greatCircleKm,
    fibre_round_trip_ms: trace.fibreRoundTripMs,
    states: trace.states.map(({ state, plan, grid }) => ({ state, plan: routeFields(plan), grid: routeFields(grid) })),
  };
}
