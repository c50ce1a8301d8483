// The published inputs of Bhattacherjee and Singla (CoNEXT 2019).
import { join } from "node:path";
import { readText } from "../../src/formats/input/text.js";

/** The benchmark's Earth, and the height that its links must clear. */
export const RADIUS_KM = 6371;
export const GRAZING_KM = 80;

export interface MotifData {
  /** id, plane, slot, latitude, longitude, altitude in km */
  satellites: number[][];
  /** id first and population last, after latitude and longitude */
  cities: number[][];
  /** city, satellite, km */
  coverage: number[][];
  /** city, city, km over the ground */
  pairs: number[][];
}

export const rowsOf = (text: string): number[][] =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split(",").map(Number));

export async function readMotifData(dir: string): Promise<MotifData> {
  const read = async (name: string) => rowsOf(await readText(join(dir, name)));
  return {
    satellites: await read("sat_positions_0.txt"),
    cities: await read("cities.txt"),
    coverage: await read("city_coverage_0.txt"),
    pairs: await read("city_pairs_rand_5K.txt"),
  };
}
