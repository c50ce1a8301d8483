import { readFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { figure, printTable } from "./markdown.js";

export function printMachine(command: string): void {
  const { version }: { version: string } = JSON.parse(
    readFileSync(new URL("../../package.json", import.meta.url), "utf8"),
  );
  const processor = `${cpus()[0]?.model.trim() ?? "unknown processor"}, ${availableParallelism()} cores`;
  const machine = `${processor}, ${figure(totalmem() / 1e9)} GB, ${type()} ${arch()}`;
  printTable(["Command", "Machine", "Node", "orbweave"], [[`\`${command}\``, machine, process.versions.node, version]]);
}
