// Installs orbweave outside the checkout as users would, and plans with each copy. Name ways to run only those.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { run, tryInstalled } from "./try-installed.mjs";

const WAYS = ["tarball-local", "tarball-global", "git-local", "git-global"];
const CHECKOUT = resolve(".");

/** @param {string} scratch */
function tarball(scratch) {
  const [{ filename }] = JSON.parse(run("npm", ["pack", "--json", "--pack-destination", scratch], CHECKOUT));
  return join(scratch, filename);
}

/** What is committed, which may be behind the files. */
const gitUrl = () => `git+${pathToFileURL(CHECKOUT)}#${run("git", ["rev-parse", "HEAD"], CHECKOUT).trim()}`;

/**
 * @param {string} way
 * @param {string} scratch
 */
function check(way, scratch) {
  const [from, scope] = way.split("-");
  const prefix = join(scratch, way);
  mkdirSync(prefix);
  const flags = ["--prefix", prefix, "--prefer-offline", "--no-audit", "--no-fund"];
  const spec = from === "git" ? gitUrl() : tarball(scratch);
  run("npm", ["install", spec, ...flags, ...(scope === "global" ? ["--global"] : [])], prefix);
  // A script beside the global node_modules finds the library as it would a local one.
  if (scope === "global") tryInstalled(join(prefix, "bin", "orbweave"), join(prefix, "lib"));
  else tryInstalled(join(prefix, "node_modules", ".bin", "orbweave"), prefix);
}

const ways = process.argv.length > 2 ? process.argv.slice(2) : WAYS;
if (!ways.every((way) => WAYS.includes(way))) {
  console.error(`Name any of: ${WAYS.join(" ")}`);
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), "orbweave-package-"));
try {
  for (const way of ways) {
    const startedMs = performance.now();
    check(way, scratch);
    console.log(`${way}: the command and the library plan (${Math.round((performance.now() - startedMs) / 1000)} s)`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
