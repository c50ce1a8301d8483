// The files and plans that the examples take for granted. Each is made by our own code when first asked for.
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scenarioTemplate } from "../../src/formats/scenario/template.js";
import { loadScenario, plan } from "../../src/index.js";
import { ommCsv, ommRecord, ring } from "../support/element-sets.js";
import { hypatiaTles, plusGrid } from "../support/hypatia-files.js";
import { MAX_STATES } from "./shrink.js";

/** An invented fleet of 6 planes of 12, numbered from 41917. */
function fleet(name: string, altitudeKm: number, inclinationDeg: number, spreadDeg: number) {
  return [0, 1, 2, 3, 4, 5]
    .flatMap((plane) => ring(41917 + 12 * plane, 12, altitudeKm, inclinationDeg, (spreadDeg * plane) / 6))
    .map((entry) => ({ ...entry, name: `${name}-${entry.id}` }));
}

const starlink = () => fleet("STARLINK", 465, 53.2, 360);
const oneweb = () => fleet("ONEWEB", 1200, 87.9, 180);

type Maker = (path: string) => unknown;

const text = (make: () => string) => (path: string) => writeFileSync(path, make());

const planned =
  (seed: number): Maker =>
  async (out) => {
    const scenario = await loadScenario("iridium", { states: MAX_STATES });
    await plan(scenario, { out, seed, effort: "quick", threads: 1, report: false });
  };
const aPlan = planned(1);

const GIVENS: Record<string, Maker> = {
  "scenario.yaml": text(() => scenarioTemplate("paper")),
  "starlink.csv": text(() => ommCsv(starlink())),
  "oneweb.csv": text(() => ommCsv(oneweb())),
  "oneweb.json": text(() => JSON.stringify(oneweb().map(ommRecord))),
  "tles.txt": text(() => hypatiaTles(6, 12, fleet("Shell", 1400, 53, 360))),
  "isls.txt": text(() => plusGrid(6, 12)),
  "out/iridium": aPlan,
  "out/mine": aPlan,
  "out/starlink": aPlan,
  "out/a": aPlan,
  "out/b": planned(2),
};

export class Givens {
  private readonly made = new Map<Maker, string>();

  constructor(private readonly store: string) {}

  /** Puts each of these names that is a given into the current folder, unless an example has made it. */
  async supply(names: string[]): Promise<void> {
    for (const name of names.filter((one) => Object.hasOwn(GIVENS, one) && !existsSync(one))) {
      const make = GIVENS[name];
      const path = this.made.get(make) ?? join(this.store, `given-${this.made.size}`);
      if (!this.made.has(make)) await make(path);
      this.made.set(make, path);
      mkdirSync(dirname(name), { recursive: true });
      cpSync(path, name, { recursive: true });
    }
  }
}
