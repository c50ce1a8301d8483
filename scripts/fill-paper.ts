// Runs `orbweave reproduce` with the flags given, and puts its tables into docs/paper.md.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const PAGE = "docs/paper.md";
const OUT = "out/paper";
const GENERATED = /(?<=<!-- begin generated -->\n)[\s\S]*(?=<!-- end generated -->)/;

if (!GENERATED.test(readFileSync(PAGE, "utf8"))) throw new Error(`${PAGE} has lost the comments round its tables.`);
const words = ["dist/cli/main.js", "reproduce", ...process.argv.slice(2), "--out", OUT, "--force"];
const { status } = spawnSync(process.execPath, words, { stdio: "inherit" });
if (status !== 0) process.exit(status ?? 1);
const tables = readFileSync(`${OUT}/claims.md`, "utf8");
writeFileSync(
  PAGE,
  readFileSync(PAGE, "utf8").replace(GENERATED, () => `\n${tables}\n`),
);
console.log(`Wrote the tables of ${PAGE}.`);
