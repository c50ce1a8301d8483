import type { Command } from "commander";
import { explain } from "../../index.js";
import { wholeNumber } from "../options/values.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";

const VERDICTS = { linked: "are linked", possible: "could link", impossible: "cannot link" };

async function action(folder: string, a: number, b: number, { state, json }: { state: number; json?: boolean }) {
  const { verdict, reason } = await explain(folder, a, b, { state });
  const opening = `Satellites ${a} and ${b} ${VERDICTS[verdict]} in state ${state}`;
  if (json) printJson({ folder, a, b, state, verdict, reason });
  else print(`${opening}${verdict === "possible" ? ", but" : ":"} ${reason}.`);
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
    .action(action);
}
