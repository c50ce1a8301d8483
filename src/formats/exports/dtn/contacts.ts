import type { LinkRun } from "../../../links/link-runs.js";
import { option } from "../../../model/errors.js";
import { LIGHT_KM_S } from "../../../orbits/earth.js";
import { Positions } from "../../../orbits/positions.js";
import { minus, norm } from "../../../orbits/vector.js";
import { type LinkRate, linkRateOf } from "../../../routing/capacity.js";
import { snapshotOf } from "../../../routing/snapshot.js";
import { type ExportJob, type Interval, serviceOf, temeKmOf, unbrokenRuns } from "../job.js";

export const DEFAULT_RATE_GBPS = 1;

/** A time in which a link carries traffic both ways at one rate. Every number is whole. */
export interface Contact extends Interval {
  /** Each satellite's index plus 1, the lower first. */
  nodes: [number, number];
  bitsPerS: number;
  lightS: number;
}

type RateOf = (run: LinkRun, state: number) => number;

function ratesGbps({ plan, rateGbps, warn }: ExportJob): RateOf {
  const { rules } = plan.problem;
  if (rateGbps !== undefined) return () => rateGbps;
  if (!rules.capacity) {
    warn(
      `The plan has no capacities, so every link is given ${DEFAULT_RATE_GBPS} Gbit/s. Set another with ${option("rateGbps")}.`,
    );
    return () => DEFAULT_RATE_GBPS;
  }
  // Unless they follow range, capacities change only where a cap begins or ends.
  const { caps, fullRateKm } = rules.capacity;
  const changes = new Set(caps.flatMap((cap) => [cap.firstState, cap.lastState + 1]));
  const byState: LinkRate[] = [];
  for (let state = 0; state < plan.problem.span.states; state++) {
    const isSame = state > 0 && fullRateKm === undefined && !changes.has(state);
    byState.push(isSame ? byState[state - 1] : linkRateOf(snapshotOf(plan.problem, state)));
  }
  return ({ a, b }, state) => byState[state](a, b);
}

/**
 * The plan's contacts by starting time, rounded inward to whole seconds. Where a link's rate changes, the later
 * contact starts at least `gapS` after the earlier ends.
 */
export function contactsOf(job: ExportJob, gapS: number): Contact[] {
  const { problem } = job.plan;
  const positions = new Positions(problem.constellation);
  const rateOf = ratesGbps(job);
  if (job.plan.weights) job.warn(`${job.format} routes by its own rule, so the link weights are left out.`);
  const contacts: Contact[] = [];
  let tooShort = 0;
  let gaps = 0;
  for (const run of unbrokenRuns(job.plan)) {
    let readyS = serviceOf(problem, run).startS;
    for (let state = run.firstState; state <= run.lastState; state++) {
      const gbps = rateOf(run, state);
      if (state < run.lastState && rateOf(run, state + 1) === gbps) continue;
      const untilS = (state + 1) * problem.span.stateS;
      // A product such as 10 × 1.1 can fall just beside the whole number that it stands for.
      const startS = Math.max(0, Math.ceil(readyS - 1e-6));
      const endS = Math.floor(untilS + 1e-6);
      readyS = Math.max(untilS, endS + gapS);
      if (state < run.lastState && gapS > 0) gaps++;
      if (endS <= startS) {
        tooShort++;
        continue;
      }
      const [from, to] = [run.a, run.b].map((end) => temeKmOf(problem, positions, end, (startS + endS) / 2));
      const lightS = Math.round(norm(minus(from, to)) / LIGHT_KM_S);
      contacts.push({ nodes: [run.a + 1, run.b + 1], startS, endS, bitsPerS: Math.round(1e9 * gbps), lightS });
    }
  }
  if (gaps > 0) {
    job.warn(`${job.format} drops a contact that touches another, so a link pauses ${gapS} s where its rate changes.`);
  }
  if (tooShort > 0) job.warn(`Contacts that hold no whole second are left out: ${tooShort} each way.`);
  return contacts.sort((x, y) => x.startS - y.startS);
}
