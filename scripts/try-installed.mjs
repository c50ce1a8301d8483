// What an installed copy of orbweave must be able to do.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const CONSUMER = `
import { loadScenario, type PlanResult, plan, readPlan, verifyPlan } from "orbweave";

const scenario = await loadScenario("iridium", { states: 2 });
const result: PlanResult = await plan(scenario, { out: "by-library", effort: "quick", threads: 2 });
const { ok } = await verifyPlan(await readPlan(result.folder));
// @ts-expect-error: the types know the methods.
const wrongMethod = await plan(scenario, { out: "never", method: "best" }).catch((error) => error.name);
// @ts-expect-error: only the entry point can be imported.
const deepImport = await import("orbweave/dist/model/errors.js").catch((error) => error.code);
console.log(JSON.stringify({ ok, threads: result.threads, wrongMethod, deepImport }));
`;

/**
 * Gives the program's output, and throws with it on failure. npm's settings for the calling script are not passed on.
 * @param {string} program
 * @param {string[]} words
 * @param {string} cwd
 */
export function run(program, words, cwd) {
  const own = /^(npm_(package|lifecycle)_|npm_config_(local_|global_)?prefix$|INIT_CWD$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const { status, error, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8" });
  if (status === 0) return stdout;
  throw new Error(`${program} ${words.join(" ")} failed:\n${error ?? `${stdout}${stderr}`.slice(-4000)}`);
}

/**
 * @param {string} command The installed command's path.
 * @param {string} folder The one that holds node_modules/orbweave.
 */
export function tryInstalled(command, folder) {
  /** @param {string} path */
  const read = (path) => readFileSync(join(folder, path), "utf8");

  const words = "plan iridium --states 2 --effort quick --threads 2 --out by-command --json".split(" ");
  const { threads, kernel, warnings } = JSON.parse(run(command, words, folder));
  assert.deepEqual({ threads, kernel, warnings }, { threads: 2, kernel: "simd", warnings: [] });

  // The plan above was made without BullMQ, which only Redis needs.
  assert.throws(() => createRequire(join(folder, "node_modules/orbweave/package.json")).resolve("bullmq"));
  for (const words of ["worker", "plan iridium --out never"]) {
    const withRedis = () => run(command, [...words.split(" "), "--redis", "not-a-url"], folder);
    assert.throws(withRedis, /error: Redis support needs .* npm install bullmq@/);
  }

  // With no skipLibCheck and no other package's types, the declarations must stand by themselves.
  writeFileSync(join(folder, "consumer.mts"), CONSUMER);
  run(process.execPath, [TSC, "--strict", "--module", "nodenext", "--skipDefaultLibCheck", "consumer.mts"], folder);
  assert.deepEqual(JSON.parse(run(process.execPath, ["consumer.mjs"], folder)), {
    ok: true,
    threads: 2,
    wrongMethod: "InputError",
    deepImport: "ERR_PACKAGE_PATH_NOT_EXPORTED",
  });
  for (const file of ["links.csv", "report.html"]) {
    assert.ok(read(`by-library/${file}`) === read(`by-command/${file}`), `The library's ${file} is not the command's.`);
  }

  run(command, "export by-command --format ns3 --sites cities:2 --out run".split(" "), folder);
  assert.match(read("run/run.sh") + read("run/src/main.cc"), /libns3-dev.*int main/s);

  const schema = createRequire(join(folder, "consumer.mjs"))("orbweave/scenario.schema.json");
  assert.deepEqual(schema, JSON.parse(run(command, ["schema"], folder)));
  assert.match(read("node_modules/orbweave/LICENSE"), /MIT License/);
  assert.match(read("node_modules/orbweave/NOTICE"), /GeoNames/);
  assert.match(read("node_modules/orbweave/dist/report/bundle/licences.txt"), /world-atlas/);
}
