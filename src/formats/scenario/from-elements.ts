import { catalogueConstellation, nearestSets, siftInOrbit, siftSelected } from "../../orbits/catalogue.js";
import { median } from "../../orbits/clusters.js";
import { DAY_S } from "../../orbits/period.js";
import type { ElementFile } from "../elements/format.js";
import { checkCount, noneLeft, selectionOf } from "./choosing.js";
import type { Fleet } from "./from-shells.js";
import { isoTime } from "./schema/quantities.js";
import type { ScenarioFile } from "./schema/schema.js";
import { countStates } from "./span.js";
import { leftOutWarnings, staleWarnings } from "./warnings.js";

export function fleetFromElements(file: ElementFile, { time, constellation }: ScenarioFile, source: string): Fleet {
  const newestMs = file.entries.reduce((newest, { elements }) => Math.max(newest, elements.epochMs), -Infinity);
  const startMs = time.start ? Date.parse(time.start) : Math.round(newestMs);
  const satellites = nearestSets(file.entries, startMs);

  const { select } = constellation;
  const selected = select ? siftSelected(satellites, selectionOf(select)) : { kept: satellites, excluded: [] };
  if (selected.kept.length === 0) throw noneLeft(source, "is selected", selected.excluded, "Widen the selection.");
  checkCount(selected.kept.length, source);

  const orbitS = DAY_S / median(selected.kept.map(({ elements }) => elements.meanMotionRevPerDay));
  const states = countStates(time, { orbitS, systemS: null }, source);
  const spanS = states * time.state_s;
  const inOrbit = siftInOrbit(selected.kept, startMs, spanS);
  if (inOrbit.kept.length === 0) {
    const remedy = `Set time.start nearer the elements, whose newest epoch is ${isoTime(newestMs)}.`;
    throw noneLeft(source, "stays in orbit through the plan", inOrbit.excluded, remedy);
  }

  const repeats =
    `${file.entries.length} element sets describe ${satellites.length} satellites. ` +
    "For each satellite, the set nearest the start is used.";
  return {
    constellation: catalogueConstellation(inOrbit.kept, startMs),
    states,
    reordered: inOrbit.kept.some(({ id }, index) => id !== file.entries[index].id),
    excluded: [...inOrbit.excluded, ...selected.excluded],
    warnings: [
      ...(satellites.length < file.entries.length ? [repeats] : []),
      ...leftOutWarnings(inOrbit.excluded),
      ...staleWarnings(inOrbit.kept, startMs, spanS),
    ],
  };
}
