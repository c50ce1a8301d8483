import { Command } from "commander";
import { VERSION } from "../formats/plan-folder/files.js";
import { addCompare } from "./compare.js";
import { addEvaluate } from "./evaluate.js";
import { addExplain } from "./explain.js";
import { addExport } from "./export.js";
import { addInit } from "./init.js";
import { examples, withoutPasswords } from "./output.js";
import { addPlan } from "./plan.js";
import { addPresets } from "./presets.js";
import { addRepair } from "./repair.js";
import { addReport } from "./report.js";
import { addReproduce } from "./reproduce.js";
import { addRoute } from "./route.js";
import { addSchema } from "./schema.js";
import { addScore } from "./score.js";
import { addStress } from "./stress.js";
import { addSweep } from "./sweep.js";
import { addVerify } from "./verify.js";
import { addWorker } from "./worker.js";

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
    addSchema,
  ])
    add(program);

  return program;
}
