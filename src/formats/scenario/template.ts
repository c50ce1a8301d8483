import { InputError } from "../../errors.js";
import { quote } from "../input/text.js";
import { findPreset, PRESET_NAMES } from "./presets.js";
import type { ScenarioShell } from "./shell-schema.js";

const COMMENT_COLUMN = 33;

/** A preset as a scenario file to edit, with every key explained. */
export function scenarioTemplate(presetName = "iridium"): string {
  const preset = findPreset(presetName);
  if (!preset) throw new InputError(`There is no preset ${quote(presetName)}. Use one of: ${PRESET_NAMES.join(", ")}.`);
  const { name, constellation, time, links, demand } = preset.scenario;
  const lines: Line[] = [
    [`# ${preset.description}.`],
    ["# Plan it with: orbweave plan THIS_FILE --out DIR. Paths are relative to this file."],
    [`name: ${name}`],
    [""],
    ["constellation:"],
    ["  shells:", "Walker shells, which form one network"],
    ...(constellation.shells ?? []).flatMap(shellLines),
    ["  # For real orbits, replace shells with a file of element sets, and remove time.start:"],
    ["  # elements: satellites.csv", "TLE, OMM CSV or OMM JSON"],
    ['  # select: { name: "STARLINK-*", altitude_km: [450, 600], inclination_deg: [52, 54] }'],
    [""],
    ["time:"],
    [`  start: ${time.start}`, "UTC; for element sets, their newest epoch if left out"],
    [`  state_s: ${time.state_s}`, "links change only between states"],
    [`  states: ${time.states}`, "a number, or system-period"],
    [""],
    ["links:"],
    [`  terminals: ${links.terminals}`, "links that one satellite can hold, 1 to 8"],
    [`  intra_plane: ${links.intra_plane}`, "fixed keeps both neighbours in the plane; free plans every link"],
    [`  grazing_altitude_km: ${links.grazing_altitude_km}`, "no link passes lower than this"],
    [`  max_range_km: ${links.max_range_km}`, "the longest link; null for no limit"],
    [`  visibility: ${links.visibility}`, "or endpoints, which checks only a state's start and end"],
    [`  between_shells: ${links.between_shells}`, "whether a link may join two shells"],
    [""],
    ["demand:"],
    [`  grid: ${demand.grid}`, "gdp, gdp-fine, uniform, or a CSV file of levels"],
    [`  distance: ${demand.distance}`, "what a pair's demand falls with: great-circle or route"],
  ];
  return lines.map(([text, note]) => (note ? `${text.padEnd(COMMENT_COLUMN)} # ${note}\n` : `${text}\n`)).join("");
}

type Line = [text: string, note?: string];

function shellLines(shell: ScenarioShell, index: number): Line[] {
  const lines: Line[] = [
    [`    - planes: ${shell.planes}`],
    [`      per_plane: ${shell.per_plane}`],
    [`      phasing: ${shell.phasing}`, "Walker's F, from 0 to planes - 1"],
    [`      inclination_deg: ${shell.inclination_deg}`],
    shell.period_s === undefined
      ? [`      altitude_km: ${shell.altitude_km}`, "or period_s"]
      : [`      period_s: ${shell.period_s}`, "or altitude_km"],
    [`      pattern: ${shell.pattern}`, "delta spreads the planes over 360 degrees, star over 180"],
  ];
  return index === 0 ? lines : lines.map(([text]) => [text]);
}
