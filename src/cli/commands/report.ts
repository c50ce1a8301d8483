import { type RunOptions, report } from "../../index.js";
import { print, printJson } from "../print/output.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

async function action(folder: string, { json, ...options }: Flags<RunOptions>): Promise<void> {
  const path = await watched("Drawing the report", (run) => report(folder, { ...options, ...run }));
  if (json) printJson({ folder, report: path });
  else print(`Wrote ${path}. Open it in a browser; it needs no network.`);
}

export const reportCommand = () =>
  new Subcommand("report", "write a plan folder's report.html again, as after an edit or an upgrade")
    .argument("<dir>", "the plan folder")
    .threadsOption()
    .jsonOption()
    .examples("report out/iridium")
    .action(action);
