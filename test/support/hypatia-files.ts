import { tleText } from "../../src/formats/exports/elements/tle-text.js";
import type { CatalogueEntry } from "../../src/orbits/elements/catalogue.js";

export function hypatiaTles(planes: number, perPlane: number, entries: CatalogueEntry[]): string {
  const sets = entries.map(({ id, elements }, index) => tleText(`Shell ${index}`, Number(id), elements));
  return `${planes} ${perPlane}\n${sets.join("")}`;
}

/** Each satellite's links to the next in its plane and to the same slot of the next plane, as isls.txt has them. */
export function plusGrid(planes: number, perPlane: number): string {
  return Array.from({ length: planes * perPlane }, (_, a) =>
    [a - (a % perPlane) + ((a + 1) % perPlane), (a + perPlane) % (planes * perPlane)]
      .map((b) => `${Math.min(a, b)} ${Math.max(a, b)}\n`)
      .join(""),
  ).join("");
}
