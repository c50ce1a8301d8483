import { existsSync } from "node:fs";
import { dirname, parse } from "node:path";
import { InputError } from "../../errors.js";
import type { ElementFile } from "../elements/format.js";
import { describeFound, ELEMENT_FORMAT_NAMES, looksLikeElements, parseElements } from "../elements/read.js";
import { suggest } from "../input/suggest.js";
import { readTextWithNames } from "../input/text.js";
import { checkScenario, looksLikeScenario, parseScenario } from "./parse.js";
import { findPreset, PRESET_NAMES } from "./presets.js";
import type { ScenarioFile } from "./schema.js";

export interface Source {
  file: ScenarioFile;
  /** For a scenario that has none of its own. */
  name: string;
  /** What the scenario's paths are relative to. */
  folder: string;
  warnings: string[];
  /** Where the source is itself an element file, which is then read only once. */
  elements?: ElementFile;
}

/** A preset by its name, or a file by its content. */
export async function openSource(source: string): Promise<Source> {
  const preset = findPreset(source);
  if (preset) return { file: preset.scenario, name: preset.name, folder: ".", warnings: [] };
  if (!existsSync(source)) {
    const meant = suggest(source, PRESET_NAMES);
    const advice = meant ? `Did you mean the preset ${meant}?` : `The presets are: ${PRESET_NAMES.join(", ")}.`;
    throw new InputError(`${source}: there is no such file or preset. ${advice}`);
  }

  const { text, warnings } = await readTextWithNames(source);
  const { name, base, ext } = parse(source);
  const folder = dirname(source);
  const isElements = looksLikeElements(text);
  if (!isElements && (looksLikeScenario(text) || (/^\.ya?ml$/i.test(ext) && text.trim()))) {
    return { file: parseScenario(text, source), name, folder, warnings };
  }
  if (!isElements) {
    throw new InputError(
      `${source}: this is neither a scenario nor element sets (${ELEMENT_FORMAT_NAMES}). ${describeFound(text)}`,
    );
  }
  const file = checkScenario({ constellation: { elements: base } }, () => source);
  return { file, name, folder, warnings, elements: parseElements(text, source) };
}
