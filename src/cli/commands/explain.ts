import type { Command } from "commander";
import { explainLink } from "../../analysis/explain.js";
import { readPlan } from "../../formats/plan-folder/read.js";
import { InputError } from "../../model/errors.js";
import { wholeNumber } from "../options/values.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";

interface Flags {
  state: number;
  json?: boolean;
}

const VERDICTS = { linked: "are linked", possible: "could link", impossible: "cannot link" };

async function explain(dir: string, a: number, b: number, flags: Flags): Promise<void> {
  const { state, json } = flags;
  const plan = await readPlan(dir);
  const { problem } = plan;
  const [satellites, states] = [problem.constellation.satellites.length, problem.span.states];
  if (Math.max(a, b) >= satellites) throw new InputError(`${dir} has satellites 0 to ${satellites - 1}.`);
  if (state >= states) throw new InputError(`--state: ${dir} has states 0 to ${states - 1}.`);
  const { verdict, reason } = explainLink(plan, a, b, state);
  if (json) return printJson({ folder: dir, a, b, state, verdict, reason });
  print(
    `Satellites ${a} and ${b} ${VERDICTS[verdict]} in state ${state}${verdict === "possible" ? ", but" : ":"} ${reason}.`,
  );
}

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("say why two satellites are not linked")
    .argument("<dir>", "the plan folder")
    .argument("<a>", "one satellite's index", wholeNumber(0))
    .argument("<b>", "the other's", wholeNumber(0))
    .option("--state <k>", "the state", wholeNumber(0), 0)
    .addOption(jsonOption())
    .addHelpText("after", examples("explain out/iridium 3 40 --state 5"))
    .action(explain);
}
