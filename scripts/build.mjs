// Compiles the kernel into a module that embeds it, then the report's page and the sources into dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { createRequire } from "node:module";
import { buildKernel } from "./build-kernel.mjs";
import { buildLand, buildPage } from "./build-page.mjs";

await buildKernel();
buildLand();
await buildPage();
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
if (existsSync("dist/cli/main.js")) chmodSync("dist/cli/main.js", 0o755);
