import { Command } from "commander";
import { VERSION } from "../api/reference.js";
import { addCompare } from "./commands/compare.js";
import { addEvaluate } from "./commands/evaluate.js";
import { addExplain } from "./commands/explain.js";
import { addExport } from "./commands/export.js";
import { addInit } from "./commands/init.js";
import { addPlan } from "./commands/plan.js";
import { addPresets } from "./commands/presets.js";
import { addRepair } from "./commands/repair.js";
import { addReport } from "./commands/report.js";
import { addReproduce } from "./commands/reproduce.js";
import { addRoute } from "./commands/route.js";
import { addSchema } from "./commands/schema.js";
import { addScore } from "./commands/score.js";
import { addStress } from "./commands/stress.js";
import { addSweep } from "./commands/sweep.js";
import { addVerify } from "./commands/verify.js";
import { addWorker } from "./commands/worker.js";
import { examples, withoutPasswords } from "./print/output.js";

/** The whole command line. It throws where Commander would exit. */
export function createProgram(): Command {
  const program = new Command("orbweave")
    .description("Plans which satellites of a constellation link to which, minute by minute.")
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .showHelpAfterError("Add --help to see what is accepted.")
    .addHelpText("after", examples("plan iridium --out out/iridium", "verify out/iridium"))
    .addHelpText("after", "\nExit status: 0 done, 1 the plan breaks a rule or cannot be made, 2 bad input.");
  const planning = [addPlan, addEvaluate, addSweep, addWorker, addReport, addCompare, addReproduce];
  const onPlans = [addVerify, addExplain, addRepair, addStress, addRoute, addScore, addExport];
  for (const add of [...planning, ...onPlans, addPresets, addInit, addSchema]) add(program);
  return program;
}
