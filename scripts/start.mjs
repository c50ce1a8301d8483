// `npm start`: builds if a source has changed, then runs the command line. With no arguments it plans Iridium.
import { existsSync } from "node:fs";

/** Each run gets a folder of its own, so an earlier plan is never lost. */
function freeFolder(stem) {
  let folder = stem;
  for (let copy = 2; existsSync(folder); copy++) folder = `${stem}-${copy}`;
  return folder;
}

await import("./build.mjs");
// npm runs scripts in the package's root; paths in the arguments are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) {
  process.argv.push("plan", "iridium", "--out", freeFolder("out/iridium"));
  console.error(`orbweave ${process.argv.slice(2).join(" ")}    (other commands: npm start -- --help)`);
}
await import("../dist/cli/main.js");
