// Groups of terminals under a sweep of their number or their rate.
import type { LoadedScenario } from "../scenario/load.js";
import type { ScenarioGroup } from "../scenario/schema/terminal-schema.js";
import type { CaseValues } from "./axes.js";

type Cones = NonNullable<ScenarioGroup["pointing"]>;

/**
 * So many cones from those given. The two nearest to forward and to aft serve the plane, so they are the last to go;
 * the others go from the end of the list, and are repeated in turn where more are wanted.
 */
export function conesFor(cones: Cones, count: number): Cones {
  const forwardness = ({ azimuth_deg }: Cones[number]) => Math.cos((azimuth_deg * Math.PI) / 180);
  const sorted = cones.toSorted((x, y) => forwardness(y) - forwardness(x));
  const inPlane = new Set([sorted[0], sorted[sorted.length - 1]]);
  const others = cones.filter((cone) => !inPlane.has(cone));
  const kept = [...inPlane, ...others].slice(0, count);
  const repeated = others.length > 0 ? others : cones;
  const more = Array.from({ length: count - kept.length }, (_, at) => repeated[at % repeated.length]);
  return [...cones.filter((cone) => kept.includes(cone)), ...more];
}

/** A group keeps its own count, up to the number swept. Where groups fix every satellite's, they take that number. */
export function variedGroups({ scenario, problem }: LoadedScenario, { terminals, linkRates }: CaseValues) {
  const fixed = problem.rules.groups?.filter((_, at) => typeof scenario.terminals?.[at].count === "number") ?? [];
  const fixesAll = fixed.flatMap(({ satellites }) => satellites).length === problem.constellation.satellites.length;
  return scenario.terminals?.map((group): ScenarioGroup => {
    const follows = terminals !== undefined && typeof group.count === "number" && (fixesAll || group.count > terminals);
    return {
      ...group,
      ...(follows && { count: terminals, pointing: group.pointing && conesFor(group.pointing, terminals) }),
      ...(linkRates !== undefined && group.rate_gbps && { rate_gbps: linkRates }),
    };
  });
}
