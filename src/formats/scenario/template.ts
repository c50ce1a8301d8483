import { InputError } from "../../model/errors.js";
import { quote } from "../input/text.js";
import { findPreset, PRESET_NAMES } from "./presets.js";
import { PROFILE_NAMES } from "./schema/profiles.js";
import type { ScenarioShell } from "./schema/shell-schema.js";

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
    ["  # j2: true", "let the shells drift as the Earth's oblateness makes them"],
    ["  # For real orbits, replace shells with a file of element sets, and remove time.start:"],
    ["  # elements: satellites.csv", "TLE, OMM or ephemerides: a file, a folder or a list"],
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
    [`  setup_s: ${links.setup_s}`, "a new link carries nothing for this long"],
    [`  redundant: ${links.redundant}`, "true: no single satellite or link may split the network"],
    [`  capacity_gbps: ${links.capacity_gbps}`, "of every link; with one, utilisation is minimised in place of load"],
    ["  # full_rate_km: 2000", "beyond this, a link's capacity falls with the square of its length"],
    ["  # pinned: [{ link: [0, 1], from_s: 0, until_s: 600 }]"],
    ["  # capped: [{ link: [0, 1], capacity_gbps: 10 }]"],
    [""],
    ...OPTIONAL_SECTIONS,
    ["demand:"],
    [`  grid: ${demand.grid}`, "gdp, gdp-fine, uniform, or a CSV file of levels"],
    [`  distance: ${demand.distance}`, "what a pair's demand falls with: great-circle or route"],
    [`  gbps_per_load: ${demand.gbps_per_load}`, "with capacities: the Gbit/s that one unit of load stands for"],
    ["  # sites: cities:100", "plan for places on the ground: cities:N, cities-gdp:N, or a CSV file"],
    ["  # traffic: gravity", "with sites: gravity, or a CSV file with a pair list or a matrix"],
    ["  # min_elevation_deg: 25", "with sites: how high a satellite must be for a site to reach it"],
  ];
  return lines.map(([text, note]) => (note ? `${text.padEnd(COMMENT_COLUMN)} # ${note}\n` : `${text}\n`)).join("");
}

type Line = [text: string, note?: string];

const OPTIONAL_SECTIONS: Line[] = [
  ["# terminals:", "without this, a terminal can follow any satellite in sight"],
  ["#   - shell: 0", "or satellites: [0, 1]; neither for all"],
  ["#     profile: laser-3", `${PROFILE_NAMES.join(", ")}; their limits are assumptions`],
  ["#     count: 3", "this key and those below replace the profile's"],
  ["#     pointing:", "a cone for each terminal; azimuth 0 is forward and 90 right"],
  ["#       - { azimuth_deg: 0, elevation_deg: -15, half_angle_deg: 60 }"],
  ["#       - { azimuth_deg: 180, elevation_deg: -15, half_angle_deg: 60 }"],
  ["#       - { azimuth_deg: 0, elevation_deg: -90, half_angle_deg: 110 }"],
  ["#     min_range_km: 100"],
  ["#     max_range_km: 5500"],
  ["#     max_tracking_deg_s: 1"],
  ["#     sun_exclusion_deg: 3"],
  ["#     cross_plane_latitude_deg: 80", "nearer the poles, links stay within a plane"],
  ["#     rate_gbps: 100"],
  [""],
  ["# outages:", "a satellite is an index, or { id: CATALOGUE_NUMBER }"],
  ["#   - { satellite: 2, from_s: 600, until_s: 1200 }"],
  ["#   - { satellite: 3, terminal: 2 }"],
  ["#   - { link: [6, 7], from_s: 300 }"],
  [""],
];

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
