// Finds the browser that the report's tests drive, and installs it where that needs no password.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const INSTALL_ADVICE =
  "Chromium is missing. On Debian, run: sudo apt-get update && sudo apt-get install -y chromium\n" +
  "Elsewhere, set CHROMIUM to the path of Chromium or Chrome.";

/** @param {string[]} names */
function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @returns {string | undefined} */
export function findChromium() {
  return process.env.CHROMIUM || onPath("chromium", "google-chrome", "chromium-browser");
}

/** Whether Chromium is there afterwards. */
export function installChromium() {
  if (findChromium()) return true;
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  /** @param {string[]} words */
  const apt = (...words) => {
    const [program, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...words];
    return spawnSync(program, rest, { stdio: ["ignore", 2, 2] }).status === 0;
  };
  if (!onPath("apt-get")) return false;
  console.error("Installing Chromium for the report's tests...");
  // One source that is out of reach fails the update, and need not fail the install.
  apt("update");
  return apt("install", "-y", "--no-install-recommends", "chromium") && Boolean(findChromium());
}
