import { InvalidArgumentError } from "commander";

/** Stricter than Number(), which reads "" as 0 and "0x10" as 16. */
const numberIn = (text: string) => (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN);

export function wholeNumber(least: number, most?: number): (text: string) => number {
  return (text) => {
    const value = numberIn(text);
    if (Number.isSafeInteger(value) && value >= least && value <= (most ?? value)) return value;
    const allowed = most === undefined ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number${allowed}.`);
  };
}

export function seconds(text: string): number {
  const value = numberIn(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number of seconds above 0, without a unit.");
}

/** "LOW:HIGH", or "LOW-HIGH". */
export function interval(text: string): [number, number] {
  const [low, high, ...more] = text.split(/[:-]/).map(numberIn);
  if (more.length === 0 && low <= high && Number.isFinite(high)) return [low, high];
  throw new InvalidArgumentError("Give the lowest and the highest value as LOW:HIGH, such as 50:55.");
}

export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];
