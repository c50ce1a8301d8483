// Runs the guided search on the published city-pair benchmark, and writes its links, one "a,b" to a line.
import { existsSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { Command, Option } from "commander";
import { numberFrom } from "../../src/cli/options/sites.js";
import { wholeNumber } from "../../src/cli/options/values.js";
import { createRunner } from "../../src/execution/threads/runner.js";
import { readText } from "../../src/formats/input/text.js";
import { DEFAULT_OPTIONS, EFFORTS, type SearchOptions } from "../../src/model/options.js";
import { cheapest } from "../../src/search/choose.js";
import { planGuided } from "../../src/search/guided/guided.js";
import { printMachine } from "../harness/machine.js";
import { printTable } from "../harness/markdown.js";
import { readMotifData, rowsOf } from "./data.js";
import { motifScore } from "./score.js";
import { motifSetting } from "./snapshot.js";

/** The score adds hops to stretch. Hops are about this many times larger, so a per cent of them counts as much more. */
const HOPS_WEIGHT = 4;

const program = new Command("npm run bench:motif --")
  .requiredOption("--data <dir>", "the folder of the four published files; see docs/benchmarks.md")
  .requiredOption("--range <km>", "the longest link", numberFrom(1, 20_000, "km"))
  .requiredOption("--out <file>", "where to write the links")
  .option("--seed <n>", "equal seeds give equal links", wholeNumber(0), DEFAULT_OPTIONS.seed)
  .addOption(new Option("--effort <name>", "how much work the search does").choices(EFFORTS).default("thorough"))
  .parse();
const {
  data: dir,
  range,
  out,
  seed,
  effort,
} = program.opts<{ data: string; range: number; out: string } & SearchOptions>();
// npm runs scripts in the project's root, and notes where the user was.
const path = resolve(process.env.INIT_CWD ?? ".", out);
if (!existsSync(dirname(path))) program.error(`error: there is no folder ${dirname(path)}. Give --out another path.`);
const data = await readMotifData(resolve(process.env.INIT_CWD ?? ".", dir)).catch((error: Error) =>
  program.error(`error: ${error.message}`),
);

printMachine(`npm run bench:motif -- --range ${range} --seed ${seed} --effort ${effort}`);
const startedMs = performance.now();
const { instance, traffic } = motifSetting(data, range);
const runner = createRunner(instance, availableParallelism());
const objectives = [
  { name: "hops", weight: HOPS_WEIGHT },
  { name: "stretch", weight: 1 },
];
let tenths = 0;
async function onProgress(fractionDone: number): Promise<void> {
  if (Math.floor(10 * fractionDone) > tenths) console.error(`${10 * ++tenths}%`);
}
const options = { ...DEFAULT_OPTIONS, seed, effort, objectives };
for await (const { front } of planGuided({ instance, traffic, options, runner, onProgress, secondsLeft: () => null })) {
  const { links } = cheapest(front, ({ objectives: found = {} }) => found.mean_hops + found.mean_stretch);
  writeFileSync(path, Array.from(links, (end, at) => `${end}${at % 2 ? "\n" : ","}`).join(""));
}
await runner.close();
const seconds = (performance.now() - startedMs) / 1000;

const { faults, stretch, hops } = motifScore(data, rowsOf(await readText(path)), range);
printTable(
  ["Range, km", "Score", "Mean stretch", "Mean hops", "Faults", "Time, s"],
  [[range, stretch + hops, stretch, hops, faults, seconds]],
);
if (faults > 0) process.exitCode = 1;
