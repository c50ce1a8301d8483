import type { Command } from "commander";
import { PRESETS } from "../../api/reference.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";

function listPresets({ json }: { json?: boolean }): void {
  const width = Math.max(...PRESETS.map(({ name }) => name.length));
  if (json) printJson(PRESETS);
  else print(PRESETS.map(({ name, description }) => `${name.padEnd(width)}  ${description}`).join("\n"));
}

export function addPresets(program: Command): void {
  program
    .command("presets")
    .description("list the constellations that can be planned by name")
    .addOption(jsonOption())
    .addHelpText("after", examples("presets", "presets --json"))
    .action(listPresets);
}
