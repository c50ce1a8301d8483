// Makes modules that embed the kernel and the data, then compiles the report's page and the sources into dist/.
// It does nothing where dist/ is up to date.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { filesIn, isBuilt, stamped } from "./build-stamp.mjs";

/** What was compiled from a source that has since gone must not be packed. */
function removeOrphans() {
  for (const path of existsSync("dist") ? filesIn("dist") : []) {
    const source = path.replace(/^dist(.*?)\.(js|d\.ts)$/, "src$1.ts");
    if (source !== path && !existsSync(source)) rmSync(path);
  }
}

async function build() {
  console.error("Building...");
  const { buildData } = await import("./build-data.mjs");
  const { buildKernel } = await import("./build-kernel.mjs");
  const { buildLand, buildPage } = await import("./build-page.mjs");
  removeOrphans();
  await buildKernel();
  buildData();
  buildLand();
  await buildPage();
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: ["ignore", 2, 2] });
  chmodSync("dist/cli/main.js", 0o755);
  const { SCHEMA_FILE, scenarioJsonSchema } = await import("../dist/formats/json-schema/json-schema.js");
  writeFileSync(SCHEMA_FILE, `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`);
}

if (!isBuilt()) await stamped(build);
