import { linkKey } from "../../../links/link-list.js";
import { type LinkRun, runsByState } from "../../../links/link-runs.js";
import { covers } from "../../../links/outages.js";
import type { Problem } from "../../../model/problem.js";
import { temeToEcef } from "../../../orbits/earth.js";
import { Positions } from "../../../orbits/positions.js";
import type { Plan } from "../../../planning/plan.js";
import { networkOfRuns } from "../../../planning/stored-networks.js";
import { escaped } from "../../../report/markup.js";
import { isoTime } from "../../scenario/schema/quantities.js";
import { type ExportJob, evenTimesS, type Interval, intervalOf, serviceOf, temeKmOf, unbrokenRuns } from "../job.js";
import { jsonList, rounded } from "../json-list.js";

const DEGREE = 5;
/** With that degree, within a few metres in low orbit. */
const DEFAULT_STEP_S = 120;
const COLOURS = {
  inService: { rgba: [255, 255, 255, 255] },
  out: { rgba: [213, 94, 0, 255] },
  inPlane: { rgba: [86, 180, 233, 200] },
  crossPlane: { rgba: [240, 228, 66, 200] },
};

function intervalText({ constellation }: Problem, { startS, endS }: Interval): string {
  return [startS, endS].map((timeS) => isoTime(constellation.startMs + 1000 * timeS)).join("/");
}

/** Of two intervals that overlap, Cesium takes the later in the list. */
function pointColour(problem: Problem, index: number): object {
  const { span, rules } = problem;
  const outages = (rules.outages ?? []).filter(({ kind, satellite }) => kind === "satellite" && satellite === index);
  const out = [...Array(outages.length > 0 ? span.states : 0).keys()]
    .filter((state) => outages.some((outage) => covers(outage, state)))
    .map((state) => ({ interval: intervalText(problem, intervalOf(span, state)), ...COLOURS.out }));
  if (out.length === 0) return COLOURS.inService;
  return [{ interval: intervalText(problem, intervalOf(span)), ...COLOURS.inService }, ...out];
}

function* satellitePackets({ plan: { problem }, stepS = DEFAULT_STEP_S }: ExportJob): Generator<object> {
  const { constellation, span } = problem;
  const positions = new Positions(constellation);
  const whole = intervalOf(span);
  const timesS = evenTimesS(whole, Math.min(stepS, whole.endS / DEGREE));
  for (const [index, { id, name, place }] of constellation.satellites.entries()) {
    const cartesian = timesS.flatMap((timeS) => {
      const km = Float64Array.from(temeKmOf(problem, positions, index, timeS));
      temeToEcef(km, constellation.startMs + 1000 * timeS);
      return [rounded(timeS, 6), ...km.map((each) => Math.round(1000 * each))];
    });
    const where = place ? `, shell ${place.shell}, plane ${place.plane}, slot ${place.slot}` : "";
    yield {
      id: `satellite/${index}`,
      name,
      // Cesium shows a description as HTML.
      description: escaped(`${name}: index ${index}, id ${id}${where}`),
      availability: intervalText(problem, whole),
      position: {
        referenceFrame: "FIXED",
        epoch: isoTime(constellation.startMs),
        interpolationAlgorithm: "LAGRANGE",
        interpolationDegree: DEGREE,
        cartesian,
      },
      point: { pixelSize: 5, color: pointColour(problem, index) },
    };
  }
}

/** By link, its extra metres in each state in which it is up. Empty without link weights. */
function weightIntervals(plan: Plan, runs: LinkRun[]): Map<number, object[]> {
  const byLink = new Map<number, object[]>();
  let state = 0;
  for (const up of plan.weights ? runsByState(runs, plan.problem.span.states) : []) {
    const { extraM } = networkOfRuns(plan, state, up);
    const interval = intervalText(plan.problem, intervalOf(plan.problem.span, state++));
    for (const [link, { a, b }] of up.entries()) {
      if (!byLink.has(linkKey(a, b))) byLink.set(linkKey(a, b), []);
      byLink.get(linkKey(a, b))?.push({ interval, number: extraM?.[link] });
    }
  }
  return byLink;
}

function* linkPackets({ plan }: ExportJob): Generator<object> {
  const { satellites } = plan.problem.constellation;
  const runs = unbrokenRuns(plan);
  const weights = weightIntervals(plan, runs);
  let availability: string[] = [];
  for (const [at, run] of runs.entries()) {
    const { a, b } = run;
    availability.push(intervalText(plan.problem, serviceOf(plan.problem, run)));
    if (runs[at + 1]?.a === a && runs[at + 1].b === b) continue;
    const from = satellites[a].place;
    const to = satellites[b].place;
    const inPlane = from && from.shell === to?.shell && from.plane === to.plane;
    yield {
      id: `link/${a}-${b}`,
      name: `${satellites[a].name} to ${satellites[b].name}`,
      availability,
      ...(plan.weights && { properties: { extra_m: weights.get(linkKey(a, b)) } }),
      polyline: {
        positions: { references: [a, b].map((end) => `satellite/${end}#position`) },
        arcType: "NONE",
        width: 1,
        material: { solidColor: { color: inPlane ? COLOURS.inPlane : COLOURS.crossPlane } },
      },
    };
    availability = [];
  }
}

function* packets(job: ExportJob): Generator<object> {
  const { name, problem } = job.plan;
  const interval = intervalText(problem, intervalOf(problem.span));
  const clock = { interval, currentTime: isoTime(problem.constellation.startMs), multiplier: 10, range: "LOOP_STOP" };
  yield { id: "document", name, version: "1.0", clock };
  yield* satellitePackets(job);
  yield* linkPackets(job);
}

export const czmlFile = (job: ExportJob): Iterable<string> => jsonList("", packets(job), "");
