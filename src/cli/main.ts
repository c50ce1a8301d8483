#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError, PlanError } from "../errors.js";
import { VERSION } from "../formats/plan-folder/files.js";
import { addCompare } from "./compare.js";
import { addEvaluate } from "./evaluate.js";
import { addExplain } from "./explain.js";
import { addExport } from "./export.js";
import { addInit } from "./init.js";
import { EXIT_BAD_INPUT, EXIT_FAILED, examples, tell } from "./output.js";
import { addPlan } from "./plan.js";
import { addPresets } from "./presets.js";
import { addRepair } from "./repair.js";
import { addReport } from "./report.js";
import { addReproduce } from "./reproduce.js";
import { addRoute } from "./route.js";
import { addScore } from "./score.js";
import { addStress } from "./stress.js";
import { addSweep } from "./sweep.js";
import { addVerify } from "./verify.js";
import { addWorker } from "./worker.js";

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  const foreseen = error instanceof InputError || error instanceof PlanError;
  if (process.env.ORBWEAVE_DEBUG) console.error(error);
  tell(
    foreseen ? `error: ${error.message}` : `unexpected error: ${error}\nSet ORBWEAVE_DEBUG=1 to see where it arose.`,
  );
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED;
}

// A reader that goes away, as `head` does, must neither stop a plan nor change the exit status.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(new PlanError(`Cannot write to standard output: ${error.message}.`));
});
process.stderr.on("error", () => {});
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

const program = new Command("orbweave")
  .description("Plans which satellites of a constellation link to which, minute by minute.")
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError("Add --help to see what is accepted.")
  .addHelpText("after", examples("plan iridium --out out/iridium", "verify out/iridium"))
  .addHelpText("after", "\nExit status: 0 done, 1 the plan breaks a rule or cannot be made, 2 bad input.");
for (const add of [
  addPlan,
  addEvaluate,
  addSweep,
  addWorker,
  addReport,
  addCompare,
  addReproduce,
  addVerify,
  addExplain,
  addRepair,
  addStress,
  addRoute,
  addScore,
  addExport,
  addPresets,
  addInit,
])
  add(program);

await program.parseAsync().catch(fail);
