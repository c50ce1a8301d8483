/** Text that a spreadsheet would run, or that a reader would trim, under any number of guarding apostrophes. */
const NEEDS_GUARD = /^'*[=+\-@\s]/;

/** A cell of anyone's text. It never becomes a formula, and `unguardText` undoes that guard. */
export function textCell(text: string): string {
  const guarded = NEEDS_GUARD.test(text) ? `'${text}` : text;
  // A spreadsheet may split at any of these, according to its locale.
  return /[",;|\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export function unguardText(cell: string): string {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
}

/** Fixed decimals, with no sign on a value that rounds to zero. */
export function fixedCell(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return text.startsWith("-") && Number(text) === 0 ? text.slice(1) : text;
}

/** Seconds to the microsecond, which drops the noise of multiplying a step such as 0.1. */
export function secondsCell(timeS: number): string {
  return String(Number(timeS.toFixed(6)));
}

export function csvLine(cells: readonly (string | number)[]): string {
  return `${cells.join(",")}\n`;
}
