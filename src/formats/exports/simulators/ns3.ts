import { readFileSync } from "node:fs";
import type { SiteDemand } from "../../../model/demand.js";
import type { ExportJob, FolderFile } from "../job.js";
import { linkRows, planRows, positionRows, routeRows, siteRows, trafficRows } from "./ns3-data.js";
import { siteDemandOf } from "./sites.js";

/** The script and the C++ sources, which the package holds beside dist/. No plan's text ever goes into them. */
const PROGRAM = new URL("../../../../ns3/", import.meta.url);

const DATA: Record<string, (job: ExportJob, demand: SiteDemand) => Iterable<string>> = {
  "data/plan.txt": planRows,
  "data/sites.txt": siteRows,
  "data/traffic.txt": trafficRows,
  "data/positions.txt": positionRows,
  "data/links.txt": linkRows,
  "data/routes.txt": routeRows,
};
const HEADERS = ["options", "data", "sites", "positions", "link", "network", "workload", "ping", "udp", "tcp"];
const PROGRAM_FILES = ["run.sh", "src/main.cc", ...HEADERS.map((name) => `src/${name}.h`)];

export const NS3_FILES = [...PROGRAM_FILES, ...Object.keys(DATA)];

/** A folder that builds and runs on stock ns-3. */
export async function ns3Files(job: ExportJob): Promise<Iterable<FolderFile>> {
  const demand = await siteDemandOf(job);
  return [
    ...PROGRAM_FILES.map((path): FolderFile => [path, readFileSync(new URL(path, PROGRAM), "utf8")]),
    ...Object.entries(DATA).map(([path, rows]): FolderFile => [path, rows(job, demand)]),
  ];
}
