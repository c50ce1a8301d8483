import type { LinkRun } from "../../../links/link-runs.js";
import type { Site } from "../../../model/demand.js";
import { InputError } from "../../../model/errors.js";
import { trafficOf } from "../../../traffic/kinds.js";
import { gatewaysOf } from "../../../traffic/traffic.js";
import { fixedCell } from "../../output/csv.js";
import type { ExportJob, FolderFile } from "../job.js";
import { groundOf } from "./sites.js";
import { linkLines, SNAPSHOT_FILES, snapshotFiles } from "./snapshots.js";

export const SNS3_FILES = [...SNAPSHOT_FILES, "start_date.txt", "gw_positions.txt", "ut_positions.txt"];

const MAX_SNS3_SATELLITES = 9999;

const linkList = (links: LinkRun[]): string => `${links.length}\n${linkLines(links)}`;

/** SNS3 loses a last line that has no newline. */
const positionLine = ({ latitudeDeg, longitudeDeg, altitudeM }: Omit<Site, "weight">): string =>
  `${fixedCell(latitudeDeg, 6)} ${fixedCell(longitudeDeg, 6)} ${fixedCell(altitudeM, 3)}\n`;

function startDate({ plan, warn }: ExportJob, startS: number): string {
  const startMs = Math.round(plan.problem.constellation.startMs + 1000 * startS);
  const date = new Date(1000 * Math.round(startMs / 1000));
  if (date.getTime() !== startMs)
    warn("start_date.txt holds whole seconds, so a run starts up to 0.5 s from its state.");
  return `${date.toISOString().slice(0, 19).replace("T", " ")}\n`;
}

/** A scenario's `positions` folder: Hypatia's two main files, each under a count, the start, and the sites. */
export async function sns3Files(job: ExportJob): Promise<Iterable<FolderFile>> {
  const count = job.plan.problem.constellation.satellites.length;
  if (count > MAX_SNS3_SATELLITES) {
    throw new InputError(
      `SNS3 holds at most ${MAX_SNS3_SATELLITES} satellites, and the plan has ${count}. Plan fewer.`,
    );
  }
  const { sites } = await groundOf(job);
  const own = gatewaysOf(trafficOf(job.plan.problem));
  const gateways = own.length > 0 ? own : sites;
  return snapshotFiles(job, {
    linkList,
    filesOf: ({ interval, tles, links }) => ({
      "tles.txt": `${count}\n${tles}`,
      "isls.txt": linkList(links),
      "start_date.txt": startDate(job, interval.startS),
      "gw_positions.txt": gateways.map(positionLine).join(""),
      "ut_positions.txt": sites.map(positionLine).join(""),
    }),
  });
}
