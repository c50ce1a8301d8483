// Installs Debian's packages where that needs no password.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * The path of the first of these programs that there is.
 * @param {string[]} names
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @param {string[]} words */
function aptGet(...words) {
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  const [program, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...words];
  spawnSync(program, rest, { stdio: ["ignore", 2, 2] });
}

/** @param {string[]} packages */
export function tryToInstall(packages) {
  if (packages.length === 0 || !onPath("apt-get")) return;
  console.error(`Installing ${packages.join(", ")} for the tests...`);
  // One source that is out of reach fails the update, and need not fail the install.
  aptGet("update");
  aptGet("install", "-y", "--no-install-recommends", ...packages);
}

/** @param {string} name */
export const installLine = (name) => `sudo apt-get update && sudo apt-get install -y ${name}`;
