import { columnKey } from "./column.js";

const NOUNS = /satellite|sat|node|site|city|station|vertex|endpoint|gs|index|idx|name|id/g;
const FROM = "from a source src origin orig sender tx u i #1".split(" ");
const TO = "to b target destination dest dst receiver sink rx v j #2".split(" ");

/** A digit is an end only after a noun, as in `node1`, and is then marked with #. */
function endOf(cell: string): string {
  const key = columnKey(cell);
  const bare = /^\d*$/.test(key) ? "" : key.replace(NOUNS, "");
  return /^\d$/.test(bare) ? `#${bare}` : bare;
}

/** The two columns that hold the ends of a link or a flow: `from` and `to`, `sat_a` and `sat_b`, `node1` and `node2`. */
export function findPairColumns(header: readonly string[]): [from: string, to: string] | undefined {
  const ends = header.map(endOf);
  const [from, to] = [FROM, TO].map((names) => names.map((name) => header[ends.indexOf(name)]).find(Boolean));
  return from && to ? [from, to] : undefined;
}
