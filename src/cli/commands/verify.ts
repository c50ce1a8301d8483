import { readPlan, type Verdict, verifyPlan } from "../../index.js";
import { counted } from "../../metrics/format.js";
import { describeFault } from "../../model/fault.js";
import { EXIT_FAILED, print, printJson } from "../print/output.js";
import { sizeText } from "../print/plan-text.js";
import { Progress } from "../print/progress.js";
import { Subcommand } from "../subcommand.js";

const MAX_FAULTS_SHOWN = 20;

function faultsText(dir: string, { faults, faultCount }: Verdict): string {
  const cut = faultCount > MAX_FAULTS_SHOWN ? `; the first ${MAX_FAULTS_SHOWN} are above, and --json lists more` : "";
  const lines = faults.slice(0, MAX_FAULTS_SHOWN).map(describeFault);
  return [...lines, `${dir} has ${counted(faultCount, "fault")}${cut}.`].join("\n");
}

async function verify(dir: string, { json }: { json?: boolean }): Promise<void> {
  const plan = await readPlan(dir);
  const progress = new Progress("Verifying");
  const verdict = await verifyPlan(plan, { onProgress: progress.update });
  progress.clear();
  const { ok, faultCount, faults, warnings } = verdict;
  warnings.forEach(progress.warn);

  if (json) printJson({ folder: dir, ok, fault_count: faultCount, faults, warnings });
  else if (!ok) print(faultsText(dir, verdict));
  else print(`${dir} keeps every rule, and its measures are right (${sizeText(plan)}).`);
  if (!ok) process.exitCode = EXIT_FAILED;
}

export const verifyCommand = () =>
  new Subcommand("verify", "recheck every rule and figure of a plan folder, hand-edited or not")
    .argument("<dir>", "the plan folder")
    .jsonOption()
    .examples("verify out/iridium")
    .action(verify);
