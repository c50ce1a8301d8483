import type { LinkRun } from "../../../links/link-runs.js";
import { InputError } from "../../../model/errors.js";
import type { ExportJob, FolderFile } from "../job.js";
import { linkLines, snapshotFiles } from "./snapshots.js";

const MAX_SNS3_SATELLITES = 9999;

const linkList = (links: LinkRun[]): string => `${links.length}\n${linkLines(links)}`;

/** Hypatia's two main files, each under a count of what it holds. */
export function sns3Files(job: ExportJob): Iterable<FolderFile> {
  const count = job.plan.problem.constellation.satellites.length;
  if (count > MAX_SNS3_SATELLITES) {
    throw new InputError(
      `SNS3 holds at most ${MAX_SNS3_SATELLITES} satellites, and the plan has ${count}. Plan fewer.`,
    );
  }
  return snapshotFiles(job, {
    linkList,
    filesOf: ({ tles, links }) => ({ "tles.txt": `${count}\n${tles}`, "isls.txt": linkList(links) }),
  });
}
