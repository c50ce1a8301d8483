// Records what dist/ was built from, so that no command builds the same sources twice. Uses nothing but Node.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "dist/.built";
const GENERATED = [
  "src/routing/kernel-binary.generated.ts",
  "src/report/land.generated.ts",
  "src/traffic/sites/cities.generated.ts",
  "src/traffic/satellites/gdp-levels.generated.ts",
];
const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json", "tsconfig.build.json", "LICENSE"];

/** @param {string} folder */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).sort();
}

/** By content, since a checkout or a rebase changes files' times and nothing else. */
function sourcesHash() {
  const hash = createHash("sha256");
  const scripts = filesIn("scripts").filter((path) => path.includes("build"));
  const tables = filesIn("data").filter((path) => path.endsWith(".csv"));
  for (const path of [...SETTINGS.filter(existsSync), ...scripts, ...tables, ...filesIn("kernel"), ...filesIn("src")]) {
    if (!path.endsWith(".generated.ts")) hash.update(`\0${path}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

export function isBuilt() {
  return [STAMP, ...GENERATED].every(existsSync) && readFileSync(STAMP, "utf8") === sourcesHash();
}

/**
 * A build that fails, or whose sources change under it, does not count.
 * @param {() => Promise<void>} build
 */
export async function stamped(build) {
  const hash = sourcesHash();
  rmSync(STAMP, { force: true });
  await build();
  writeFileSync(STAMP, hash);
}
