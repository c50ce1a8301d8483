import { PRESETS } from "../../api/reference.js";
import { print, printJson } from "../print/output.js";
import { Subcommand } from "../subcommand.js";

function listPresets({ json }: { json?: boolean }): void {
  const width = Math.max(...PRESETS.map(({ name }) => name.length));
  if (json) printJson(PRESETS);
  else print(PRESETS.map(({ name, description }) => `${name.padEnd(width)}  ${description}`).join("\n"));
}

export const presetsCommand = () =>
  new Subcommand("presets", "list the constellations that can be planned by name")
    .jsonOption()
    .examples("presets", "presets --json")
    .action(listPresets);
