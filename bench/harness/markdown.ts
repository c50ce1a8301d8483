export type Cell = string | number;

/** Four significant digits, or a whole number where it has more. */
export function figure(value: number): string {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString("en-US", digits);
}

export function printText(text: string): void {
  console.log(`${text}\n`);
}

export function printTable(header: string[], rows: Cell[][]): void {
  const line = (cells: Cell[]): string =>
    `| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell.replaceAll("|", "\\|"))).join(" | ")} |`;
  printText([header, header.map(() => "---"), ...rows].map(line).join("\n"));
}

/** The header of the three cells that the functions below give. */
export const TARGET_COLUMNS = ["Measured", "Target", "Verdict"];

export const judged = (measured: Cell, target: string, met: boolean): Cell[] => [
  measured,
  target,
  met ? "met" : "**missed**",
];

const worded = (sign: string, limit: number, source?: string): string =>
  `${sign} ${figure(limit)}${source ? ` (${source})` : ""}`;

export const atMost = (value: number, limit: number, source?: string): Cell[] =>
  judged(value, worded("≤", limit, source), value <= limit);

export const atLeast = (value: number, limit: number): Cell[] => judged(value, worded("≥", limit), value >= limit);

export const below = (value: number, limit: number, source: string): Cell[] =>
  judged(value, worded("<", limit, source), value < limit);
