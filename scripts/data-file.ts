import { writeFileSync } from "node:fs";
import { csvLine, textCell } from "../src/formats/output/csv.js";

/** Replaces a table in data/, and says so. */
export function writeDataFile(name: string, header: string[], rows: (string | number)[][]): void {
  writeFileSync(new URL(`../data/${name}`, import.meta.url), [header, ...rows].map(csvLine).join(""));
  console.error(`Wrote data/${name}, with ${rows.length} rows.`);
}

interface Place {
  name: string;
  country: string;
  latitudeDeg: number;
  longitudeDeg: number;
}

export const PLACE_COLUMNS = ["name", "country", "latitude_deg", "longitude_deg"];

/** Three decimals of a degree are about 100 m. */
export function placeCells({ name, country, latitudeDeg, longitudeDeg }: Place): string[] {
  return [textCell(name), country, latitudeDeg.toFixed(3), longitudeDeg.toFixed(3)];
}
