import { filterInOrbit, filterSelected, nearestSets } from "../../../orbits/elements/catalogue.js";
import { identifySatellites } from "../../../orbits/elements/identity.js";
import { median } from "../../../orbits/grouping/clusters.js";
import { meanOrbitAt } from "../../../orbits/grouping/mean-orbit.js";
import { DAY_S } from "../../../orbits/period.js";
import type { ElementFile } from "../../elements/format.js";
import { unusedTableKeyWarnings } from "../../ephemeris/settle-frames.js";
import { isoTime } from "../schema/quantities.js";
import type { ScenarioFile } from "../schema/schema.js";
import { countStates } from "../span.js";
import { leftOutWarnings, someOf, staleWarnings } from "../warnings.js";
import { checkCount, noneLeft, selectionOf } from "./choosing.js";
import { DESIGN_START, type Fleet } from "./from-shells.js";
import { groupSatellites } from "./grouping.js";

export function fleetFromElements(file: ElementFile, { time, constellation }: ScenarioFile, source: string): Fleet {
  const epoch = time.start ?? DESIGN_START;
  const dated = file.entries.map(({ undated, ...entry }) =>
    undated
      ? { ...entry, elements: { ...entry.elements, epochMs: entry.elements.epochMs + Date.parse(epoch) } }
      : entry,
  );
  const { entries, shared } = identifySatellites(dated);
  const newestMs = entries.reduce((newest, { elements }) => Math.max(newest, elements.epochMs), -Infinity);
  const startMs = time.start ? Date.parse(time.start) : Math.round(newestMs);
  const satellites = nearestSets(entries, startMs);

  const { select } = constellation;
  const selected = select ? filterSelected(satellites, selectionOf(select)) : { kept: satellites, excluded: [] };
  if (selected.kept.length === 0) throw noneLeft(source, "is selected", selected.excluded, "Widen the selection.");
  checkCount(selected.kept.length, source);

  const orbitS = DAY_S / median(selected.kept.map(({ elements }) => elements.meanMotionRevPerDay));
  const states = countStates(time, { orbitS, systemS: null }, source);
  const spanS = states * time.state_s;
  const inOrbit = filterInOrbit(selected.kept, startMs, spanS);
  if (inOrbit.kept.length === 0) {
    const remedy = `Set time.start nearer the elements, whose newest epoch is ${isoTime(newestMs)}.`;
    throw noneLeft(source, "stays in orbit through the plan", inOrbit.excluded, remedy);
  }

  const repeats =
    `${file.entries.length} element sets describe ${satellites.length} satellites. ` +
    "For each satellite, the set nearest the start is used.";
  const apart =
    `Element sets that cannot be one satellite share a number or a name: ${someOf(shared)}. ` +
    `They are kept apart, with ids such as ${shared[0]}-2.`;
  const undated = `${source}: elements without a date count from ${epoch}. Set time.start to change that.`;
  const sets = inOrbit.kept.map(({ elements }) => elements);
  const orbiting = inOrbit.kept.map((entry) => ({ ...entry, orbit: meanOrbitAt(entry.elements, startMs) }));
  const grouped = groupSatellites(orbiting, constellation.grouping, source);
  return {
    constellation: { startMs, ...grouped, orbits: { kind: "elements", sets } },
    states,
    reordered: inOrbit.kept.some(({ id }, index) => id !== entries[index].id),
    excluded: [...inOrbit.excluded, ...selected.excluded],
    warnings: [
      ...unusedTableKeyWarnings(constellation, [], source),
      ...(file.entries.some((entry) => entry.undated) ? [undated] : []),
      ...(shared.length > 0 ? [apart] : []),
      ...(satellites.length < file.entries.length ? [repeats] : []),
      ...leftOutWarnings(inOrbit.excluded),
      ...staleWarnings(inOrbit.kept, startMs, spanS),
    ],
  };
}
