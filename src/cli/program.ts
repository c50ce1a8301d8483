import { Command } from "commander";
import { VERSION } from "../api/reference.js";
import { compareCommand } from "./commands/compare.js";
import { evaluateCommand } from "./commands/evaluate.js";
import { explainCommand } from "./commands/explain.js";
import { exportCommand } from "./commands/export.js";
import { initCommand } from "./commands/init.js";
import { planCommand } from "./commands/plan.js";
import { presetsCommand } from "./commands/presets.js";
import { repairCommand } from "./commands/repair.js";
import { reportCommand } from "./commands/report.js";
import { reproduceCommand } from "./commands/reproduce.js";
import { routeCommand } from "./commands/route.js";
import { schemaCommand } from "./commands/schema.js";
import { scoreCommand } from "./commands/score.js";
import { stressCommand } from "./commands/stress.js";
import { sweepCommand } from "./commands/sweep.js";
import { verifyCommand } from "./commands/verify.js";
import { workerCommand } from "./commands/worker.js";
import { withoutPasswords } from "./print/output.js";
import { examplesText } from "./subcommand.js";

/** The whole command line. It throws where Commander would exit. */
export function createProgram(): Command {
  const program = new Command("orbweave")
    .description("Plans which satellites of a constellation link to which, minute by minute.")
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .showHelpAfterError("Add --help to see what is accepted.")
    .addHelpText("after", examplesText("plan iridium --out out/iridium", "verify out/iridium"))
    .addHelpText("after", "\nExit status: 0 done, 1 the plan breaks a rule or cannot be made, 2 bad input.");
  const planning = [planCommand, evaluateCommand, sweepCommand, workerCommand];
  const pages = [reportCommand, compareCommand, reproduceCommand];
  const onPlans = [verifyCommand, explainCommand, repairCommand, stressCommand, routeCommand, scoreCommand];
  for (const create of [...planning, ...pages, ...onPlans, exportCommand, presetsCommand, initCommand, schemaCommand]) {
    program.addCommand(create().copyInheritedSettings(program));
  }
  return program;
}
