import type { Command } from "commander";
import { type RunOptions, report } from "../../index.js";
import type { Flags } from "../options/flags.js";
import { threadsOption } from "../options/run.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";
import { watched } from "../watch.js";

async function action(folder: string, { json, ...options }: Flags<RunOptions>): Promise<void> {
  const path = await watched("Drawing the report", (run) => report(folder, { ...options, ...run }));
  if (json) printJson({ folder, report: path });
  else print(`Wrote ${path}. Open it in a browser; it needs no network.`);
}

export function addReport(program: Command): void {
  program
    .command("report")
    .description("write a plan folder's report.html again, as after an edit or an upgrade")
    .argument("<dir>", "the plan folder")
    .addOption(threadsOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("report out/iridium"))
    .action(action);
}
