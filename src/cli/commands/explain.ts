import { explain } from "../../index.js";
import { wholeNumber } from "../options/values.js";
import { print, printJson } from "../print/output.js";
import { Subcommand } from "../subcommand.js";

const VERDICTS = { linked: "are linked", possible: "could link", impossible: "cannot link" };

async function action(folder: string, a: number, b: number, { state, json }: { state: number; json?: boolean }) {
  const { verdict, reason } = await explain(folder, a, b, { state });
  const opening = `Satellites ${a} and ${b} ${VERDICTS[verdict]} in state ${state}`;
  if (json) printJson({ folder, a, b, state, verdict, reason });
  else print(`${opening}${verdict === "possible" ? ", but" : ":"} ${reason}.`);
}

export const explainCommand = () =>
  new Subcommand("explain", "say why two satellites are not linked")
    .argument("<dir>", "the plan folder")
    .argument("<a>", "one satellite's index", wholeNumber(0))
    .argument("<b>", "the other's", wholeNumber(0))
    .option("--state <k>", "the state", wholeNumber(0), 0)
    .jsonOption()
    .examples("explain out/iridium 3 40 --state 5")
    .action(action);
