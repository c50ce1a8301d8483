import type { Command } from "commander";
import { reportToFolder } from "../workers/report-to-folder.js";
import { examples, print } from "./output.js";
import { Progress } from "./progress.js";
import { threadsOption } from "./threads-option.js";

async function report(dir: string, { threads }: { threads?: number }): Promise<void> {
  const progress = new Progress("Drawing the report");
  const path = await reportToFolder(dir, { threads, onProgress: progress.update }).finally(() => progress.clear());
  print(`Wrote ${path}. Open it in a browser; it needs no network.`);
}

export function addReport(program: Command): void {
  program
    .command("report")
    .description("write a plan folder's report.html again, as after an edit or an upgrade")
    .argument("<dir>", "the plan folder")
    .addOption(threadsOption())
    .addHelpText("after", examples("report out/iridium"))
    .action(report);
}
