// `npm start`: builds if a source has changed, then runs the command line. With no arguments it plans Iridium.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isBuilt() {
  const within = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  const builtMs = changedMs("dist/cli/main.js");
  return ["package-lock.json", ...within("src"), ...within("kernel")].every((path) => changedMs(path) < builtMs);
}

/** Each run gets a folder of its own, so an earlier plan is never lost. */
function freeFolder(stem) {
  let folder = stem;
  for (let copy = 2; existsSync(folder); copy++) folder = `${stem}-${copy}`;
  return folder;
}

if (!isBuilt()) {
  console.error("Building...");
  await import("./build.mjs");
}
// npm runs scripts in the package's root; paths in the arguments are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) {
  process.argv.push("plan", "iridium", "--out", freeFolder("out/iridium"));
  console.error(`orbweave ${process.argv.slice(2).join(" ")}    (other commands: npm start -- --help)`);
}
await import("../dist/cli/main.js");
