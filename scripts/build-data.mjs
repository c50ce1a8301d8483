// Turns the tables in data/ into modules, because the code that uses them may not read files.
import { readFileSync, writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";

const TEXT_COLUMNS = ["name", "country"];
const METRO_COLUMNS = [...TEXT_COLUMNS, "latitude_deg", "longitude_deg", "population"];
const CITY_COLUMNS = [...METRO_COLUMNS, "gdp_million_usd"];
const LEVEL_COLUMNS = ["latitude_deg", "longitude_deg", "level"];

/**
 * The rows under a table's header, which must be `columns`. Every cell outside TEXT_COLUMNS becomes a number.
 * @param {string} path
 * @param {string[]} columns
 */
export function readRows(path, columns) {
  const [header = [], ...rows] = parse(readFileSync(path, "utf8"), { bom: true, relax_column_count: true });
  if (header.join() !== columns.join()) {
    throw new Error(`${path}: the header is "${header.join()}", but must be "${columns.join()}".`);
  }
  return rows.map((cells, index) => {
    const where = `${path}, line ${index + 2}`;
    if (cells.length !== columns.length) {
      throw new Error(`${where}: the row needs ${columns.length} cells, but has ${cells.length}.`);
    }
    return cells.map((cell, at) => {
      if (TEXT_COLUMNS.includes(columns[at])) return cell;
      if (/^-?\d+(\.\d+)?$/.test(cell)) return Number(cell);
      throw new Error(`${where}: ${columns[at]} is "${cell}", but must be a number.`);
    });
  });
}

/**
 * The levels of a map of the whole Earth, as rows from the north, each from the west.
 * @param {string} path
 * @param {number} cellDeg
 */
export function readLevels(path, cellDeg) {
  const cells = readRows(path, LEVEL_COLUMNS);
  const levels = new Map(cells.map(([latitude, longitude, level]) => [`${latitude},${longitude}`, level]));
  return Array.from({ length: 180 / cellDeg }, (_, row) =>
    Array.from({ length: 360 / cellDeg }, (_, column) => {
      const centre = `${90 - (row + 0.5) * cellDeg},${(column + 0.5) * cellDeg - 180}`;
      if (!levels.has(centre)) throw new Error(`${path}: the cell at ${centre} is missing. Give every cell a row.`);
      return levels.get(centre);
    }),
  );
}

/**
 * Node and the compiler both read one JSON string faster than a literal of thousands of values.
 * @param {string} name
 * @param {string} type
 * @param {unknown} value
 */
function constant(name, type, value) {
  return `export const ${name}: ${type} = JSON.parse(${JSON.stringify(JSON.stringify(value))});\n`;
}

/**
 * Each row's type is labelled with the names of the columns.
 * @param {string} name
 * @param {string} path
 * @param {string[]} columns
 */
function tableConstant(name, path, columns) {
  const cells = columns.map((column) => `${column}: ${TEXT_COLUMNS.includes(column) ? "string" : "number"}`);
  return constant(name, `readonly [${cells.join(", ")}][]`, readRows(path, columns));
}

export function buildData() {
  const credit = "// Built from the tables in data/ by scripts/build-data.mjs. NOTICE credits their sources.\n";
  const cities = tableConstant("CITY_ROWS", "data/cities.csv", CITY_COLUMNS);
  const metros = tableConstant("METRO_ROWS", "data/metros.csv", METRO_COLUMNS);
  writeFileSync("src/traffic/sites/cities.generated.ts", credit + cities + metros);

  const coarse = constant("GDP_24_BY_12", "number[][]", readLevels("data/gdp-levels-15deg.csv", 15));
  const fine = constant("GDP_72_BY_36", "number[][]", readLevels("data/gdp-levels-5deg.csv", 5));
  writeFileSync("src/traffic/satellites/gdp-levels.generated.ts", credit + coarse + fine);
}
