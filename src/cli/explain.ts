import type { Command } from "commander";
import { InputError } from "../errors.js";
import { readPlan } from "../formats/plan-folder/read.js";
import { Setting } from "../search/setting.js";
import { wholeNumber } from "./flag-values.js";
import { examples, print } from "./output.js";

async function explain(dir: string, a: number, b: number, { state }: { state: number }): Promise<void> {
  const { problem } = await readPlan(dir);
  const [satellites, states] = [problem.constellation.satellites.length, problem.span.states];
  if (Math.max(a, b) >= satellites) throw new InputError(`${dir} has satellites 0 to ${satellites - 1}.`);
  if (state >= states) throw new InputError(`--state: ${dir} has states 0 to ${states - 1}.`);
  const { policy, geometry } = new Setting(problem);
  const why = policy.whyForbidden(a, b) ?? geometry.whyUnusable(a, b, state);
  print(`Satellites ${a} and ${b} ${why ? "cannot" : "can"} link in state ${state}${why ? `: ${why}` : ""}.`);
}

export function addExplain(program: Command): void {
  program
    .command("explain")
    .description("say why two satellites are not linked")
    .argument("<dir>", "the plan folder")
    .argument("<a>", "one satellite's index", wholeNumber(0))
    .argument("<b>", "the other's", wholeNumber(0))
    .option("--state <k>", "the state", wholeNumber(0), 0)
    .addHelpText("after", examples("explain out/iridium 3 40 --state 5"))
    .action(explain);
}
