// Writes small scenarios and their plans into a new folder under test/stored, which every later version must open.
// Run it once for each new format or kind of plan: npx tsx scripts/store-plans.ts test/stored/NAME
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "yaml";
import { evaluate, exportPlan, loadScenario, type PlanOptions, plan, readPlan, repair, stress } from "../src/index.js";

const [root] = process.argv.slice(2);
if (!root || existsSync(root)) throw new Error("Name a new folder. Plans that are stored are never made again.");

const START = "2026-03-14T06:00:00Z";
const time = { start: START, state_s: 240, states: 3 };
const shell = { planes: 3, per_plane: 4, phasing: 1, inclination_deg: 55, altitude_km: 5000 };
const constellation = { shells: [shell] };

async function store(name: string, keys: object, files: object = {}, options: Partial<PlanOptions> = {}) {
  const folder = join(root, name);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries({ ...files, "scenario.yaml": stringify({ name, time, ...keys }) })) {
    writeFileSync(join(folder, file), text);
  }
  const out = join(folder, "plan");
  const { ok } = await plan(await loadScenario(join(folder, "scenario.yaml")), { ...options, out, report: false });
  if (!ok) throw new Error(`${name} breaks a rule.`);
  return readPlan(out);
}

const design = await store("design", { constellation, demand: { grid: "grid.csv" } }, { "grid.csv": "2,4,9\n1,1,3\n" });

await exportPlan(design, { format: "tle", out: join(root, "elements", "sets.tle") });
await store("elements", { constellation: { elements: "sets.tle" } }, {}, { static: true });

const TIMES_S = [0, 120, 240, 360, 480, 600, 720];
const at = (timeS: number) => new Date(Date.parse(START) + 1000 * timeS).toISOString().slice(0, 19);
const segments = design.satellites.slice(0, 8).map(({ index }) => [
  `META_START\nOBJECT_NAME = SAT-${index}\nOBJECT_ID = ${index}\nCENTER_NAME = EARTH\nREF_FRAME = ITRF2014`,
  `TIME_SYSTEM = UTC\nSTART_TIME = ${at(0)}\nSTOP_TIME = ${at(720)}\nMETA_STOP`,
  ...TIMES_S.map((timeS) => {
    const fromS = Math.min(timeS, 720 - 1e-3);
    const [km, before, after] = [timeS, fromS, fromS + 1e-3].map((one) => design.positionsEcefKm(one)[index]);
    const kmPerS = after.map((value, axis) => ((value - before[axis]) * 1e3).toFixed(5));
    return [at(timeS), ...km.map((value) => value.toFixed(3)), ...kmPerS].join(" ");
  }),
]);
const oem = [`CCSDS_OEM_VERS = 2.0\nCREATION_DATE = ${at(0)}\nORIGINATOR = orbweave`, ...segments.flat(), ""];
await store("ephemeris", { constellation: { elements: "fleet.oem" } }, { "fleet.oem": oem.join("\n") });

await store(
  "ground",
  { constellation, demand: { grid: "uniform", sites: "sites.csv", traffic: "traffic.csv", min_elevation_deg: 5 } },
  {
    "sites.csv": "name,latitude,longitude,weight\nOslo,59.91,10.75,1\nLima,-12.05,-77.04,9\nPerth,-31.95,115.86,2\n",
    "traffic.csv": "from,to,demand\nOslo,Lima,2.5\nLima,Perth,1\n",
  },
  { objectives: ["peak-load", { name: "stretch", weight: 2 }] },
);

await store("terminals", {
  constellation,
  links: {
    setup_s: 20,
    capacity_gbps: 100,
    pinned: [{ link: [4, 5], until_s: 240 }],
    capped: [{ link: [0, 1], capacity_gbps: 10, from_s: 240 }],
  },
  terminals: [{ count: 4, max_tracking_deg_s: 1, sun_exclusion_deg: 1, rate_gbps: 50 }],
  outages: [
    { satellite: 2, from_s: 480 },
    { satellite: 7, terminal: 3 },
    { link: [8, 9], from_s: 240 },
  ],
  demand: { grid: "uniform", distance: "route" },
});

await store(
  "gateways",
  {
    constellation,
    demand: { grid: "uniform", users: "users.csv", gateways: "gateways.csv", offered_gbps: 300, min_elevation_deg: 5 },
    outages: [{ gateway: "Lima", from_s: 480 }],
  },
  {
    "users.csv": "name,latitude,longitude,weight\nOslo,59.91,10.75,1\nAccra,5.6,-0.19,9\nPerth,-31.95,115.86,2\n",
    "gateways.csv":
      "name,latitude,longitude,rate_gbps,min_elevation_deg\nLima,-12.05,-77.04,,\nSuva,-18.14,178.44,50,10\n",
  },
);

const plain = { constellation, demand: { grid: "uniform" } };
const cycle = await store("cycle", plain, {}, { cycle: true });

const stressed = await store("stressed", plain);
await stress(stressed.folder, { shares: [0.2], trials: 1 });
rmSync(join(stressed.folder, "report.html"));

const over = ({ folder }: { folder: string }) => ({ out: folder, force: true, report: false });
const repaired = await store("repaired", { ...plain, name: "stressed", outages: [{ satellite: 2, from_s: 240 }] });
await repair(stressed.folder, { fail: [2], fromState: 1, ...over(repaired) });

const evaluated = await store("evaluated", plain);
const links = join(cycle.folder, "links.csv");
await evaluate(await loadScenario(join(root, "evaluated", "scenario.yaml")), { links, ...over(evaluated) });
