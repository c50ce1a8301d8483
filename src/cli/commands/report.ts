import type { Command } from "commander";
import { reportToFolder } from "../../execution/report-to-folder.js";
import { threadsOption } from "../options/threads.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";
import { Progress } from "../print/progress.js";

async function report(dir: string, { threads, json }: { threads?: number; json?: boolean }): Promise<void> {
  const progress = new Progress("Drawing the report");
  const path = await reportToFolder(dir, { threads, onProgress: progress.update }).finally(() => progress.clear());
  if (json) printJson({ folder: dir, report: path });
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
    .action(report);
}
