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

export const yesNo = (fact: boolean): string => (fact ? "yes" : "no");
