import { shellsFound } from "../../api/load-scenario.js";
import { type PlanOptions, plan } from "../../index.js";
import { counted } from "../../metrics/format.js";
import { redisOption } from "../options/redis.js";
import { addSearchOptions } from "../options/search.js";
import { addSourceOptions, loadSource, type SourceFlags } from "../options/source.js";
import { failIfInvalid, printFolder } from "../print/folder-output.js";
import { tell } from "../print/output.js";
import { sizeText } from "../print/plan-text.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

async function action(sources: string[], flags: Flags<PlanOptions> & SourceFlags) {
  const [scenario, { json, ...options }] = await loadSource(sources, flags);
  const { name, excluded } = scenario;
  const leftOut = excluded.length > 0 ? ` (${counted(excluded.length, "satellite")} left out: see excluded.csv)` : "";
  tell(`${name}: ${sizeText(scenario)}${leftOut}`);
  shellsFound(scenario).forEach(tell);
  const startedMs = performance.now();
  const result = await watched("Planning", (run) => plan(scenario, { ...options, ...run }));
  printFolder(result, { json, redis: options.redis, startedMs });
  failIfInvalid(result);
}

export const planCommand = () =>
  new Subcommand("plan", "plan the links of a constellation into a folder")
    .requiredOption("--out <dir>", "the plan folder to write")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .option("--resume", "go on from the states that a stopped run left in that folder")
    .option("--continue-from <dir>", "begin from the links that this earlier plan holds at the new start")
    .threadsOption()
    .addOption(redisOption())
    .jsonOption()
    .with(addSourceOptions)
    .with(addSearchOptions)
    .examples(
      "plan iridium --out out/iridium",
      "plan starlink-550 --gateways cities-gdp:100 --states 10 --out out/delivered",
      "plan scenario.yaml --out out/mine --prefer delay --max-new-links 20",
      "plan starlink.csv --out out/shell --inclination 52:54 --altitude 450:600 --states 10",
    )
    .action(action);
