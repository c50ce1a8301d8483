// npm runs this after installing in a checkout, and before it packs one or installs one from git.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { isBuilt } from "./build-stamp.mjs";

/**
 * To install from git, npm runs a second `npm install` in a temporary clone. That inherits --global, so it installs no
 * dependency, and swaps the package's destination for a link to the clone, which is about to be deleted.
 *
 * The swap would also lose any dependency that was being unpacked there. npm unpacks a package that bundles something
 * before its other dependencies, which is why package.json bundles the smallest of them.
 */
function restoreGlobalFolder() {
  const { _PACOTE_NO_PREPARE_: preparingClone, npm_config_global_prefix: prefix } = process.env;
  if (!preparingClone || !prefix) return;
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "orbweave");
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || !existsSync(folder) || realpathSync(folder) !== realpathSync(".")) return;
  unlinkSync(folder);
  mkdirSync(folder);
}

restoreGlobalFolder();
if (!isBuilt()) {
  await import("./setup.mjs");
  await import("./build.mjs");
}
