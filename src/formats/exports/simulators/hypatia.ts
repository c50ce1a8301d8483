import type { Site } from "../../../model/demand.js";
import { InputError } from "../../../model/errors.js";
import type { Constellation } from "../../../orbits/constellation.js";
import { DEGREES_PER_RADIAN } from "../../../orbits/vector.js";
import { csvLine, fixedCell, textCell } from "../../output/csv.js";
import type { ExportJob, FolderFile } from "../job.js";
import { oneLine } from "../names.js";
import { GroundLimit } from "./hypatia-ground.js";
import { flightOf, linkLimitKm } from "./hypatia-limits.js";
import { groundOf } from "./sites.js";
import { linkLines, SNAPSHOT_FILES, snapshotFiles } from "./snapshots.js";

export const HYPATIA_FILES = [...SNAPSHOT_FILES, "description.txt", "ground_stations.txt", "gsl_interfaces_info.txt"];

/** Hypatia puts "20" before an epoch's two-digit year. */
const FIRST_HYPATIA_YEAR = 2000;
const WGS72_RADIUS_M = 6_378_135;
const WGS72_FLATTENING = 1 / 298.26;

export function stationLine({ name, latitudeDeg, longitudeDeg, altitudeM }: Site, id: number): string {
  const northRad = latitudeDeg / DEGREES_PER_RADIAN;
  const eastRad = longitudeDeg / DEGREES_PER_RADIAN;
  const squash = (1 - WGS72_FLATTENING) ** 2;
  const normalM = WGS72_RADIUS_M / Math.sqrt(1 - (1 - squash) * Math.sin(northRad) ** 2);
  const fromAxisM = (normalM + altitudeM) * Math.cos(northRad);
  const zM = (normalM * squash + altitudeM) * Math.sin(northRad);
  return csvLine([
    id,
    // Hypatia splits a line at its commas, and knows no quotes.
    textCell(oneLine(name.replace(/[",;|]/g, " ")) || `Station ${id}`),
    ...[latitudeDeg, longitudeDeg].map((deg) => fixedCell(deg, 6)),
    ...[altitudeM, fromAxisM * Math.cos(eastRad), fromAxisM * Math.sin(eastRad), zM].map((m) => fixedCell(m, 3)),
  ]);
}

/** Planes, and satellites in each. Only their product matters, unless the constellation is one regular shell. */
export function header({ orbits, satellites }: Constellation): string {
  const planes = orbits.kind === "walker" && orbits.shells.length === 1 ? orbits.shells[0].planes : 1;
  return `${planes} ${satellites.length / planes}\n`;
}

export function checkEpoch({ startMs }: Constellation): void {
  if (startMs >= Date.UTC(FIRST_HYPATIA_YEAR, 0)) return;
  throw new InputError(`Hypatia misreads epochs before ${FIRST_HYPATIA_YEAR}. Plan again with a later time.start.`);
}

export const interfaceLines = (nodes: number): string =>
  Array.from({ length: nodes }, (_, node) => csvLine([node, 1, "1.0"])).join("");

export async function hypatiaFiles(job: ExportJob): Promise<Iterable<FolderFile>> {
  const { constellation } = job.plan.problem;
  checkEpoch(constellation);
  const { sites, minElevationDeg } = await groundOf(job);
  const stations = sites.map(stationLine).join("");
  const interfaces = interfaceLines(constellation.satellites.length + sites.length);
  const ground = new GroundLimit(job, sites, minElevationDeg);
  return snapshotFiles(job, {
    afterLast: () => ground.warn(),
    linkList: linkLines,
    filesOf: (snapshot) => {
      const flight = flightOf(job.plan.problem, snapshot);
      const groundKm = ground.lengthKm(flight);
      const linkKm = linkLimitKm(job.plan.problem, snapshot, flight);
      const metres = (km: number) => Math.ceil(1000 * km).toFixed(1);
      return {
        "tles.txt": header(constellation) + snapshot.tles,
        "isls.txt": linkLines(snapshot.links),
        "description.txt": `max_gsl_length_m=${metres(groundKm)}\nmax_isl_length_m=${metres(linkKm)}\n`,
        "ground_stations.txt": stations,
        "gsl_interfaces_info.txt": interfaces,
      };
    },
  });
}
