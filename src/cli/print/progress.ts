import { tell } from "./output.js";
import { duration } from "./wording.js";

/** Most exports and reports are over within this time, before progress would be worth showing. */
export const QUIET_S = 1;
const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1b[K";
const TERMINAL_GAP_S = 0.1;
/** In a log, lines thin out as a run gets long. */
const logGapS = (elapsedS: number) => Math.min(60, Math.max(2, elapsedS / 5));

export function progressText(fractionDone: number, elapsedS: number): string {
  const percent = `${Math.floor(100 * fractionDone)}%`;
  if (fractionDone <= 0 || fractionDone >= 1) return percent;
  return `${percent}, about ${duration((elapsedS * (1 - fractionDone)) / fractionDone)} left`;
}

/** Progress on standard error: one line redrawn on a terminal, and plain lines anywhere else. */
export class Progress {
  private readonly redraws = process.stderr.isTTY && process.env.TERM !== "dumb";
  private readonly startMs = performance.now();
  private shownS = Number.NEGATIVE_INFINITY;

  /** Nothing is shown for the first `quietS` seconds. */
  constructor(
    private readonly label: string,
    private readonly quietS = 0,
  ) {}

  readonly update = (fractionDone: number): void => {
    const elapsedS = (performance.now() - this.startMs) / 1000;
    if (elapsedS < this.quietS || elapsedS - this.shownS < (this.redraws ? TERMINAL_GAP_S : logGapS(elapsedS))) return;
    this.shownS = elapsedS;
    const text = progressText(fractionDone, elapsedS);
    if (this.redraws) {
      const bar = "#".repeat(Math.round(BAR_WIDTH * Math.min(1, fractionDone))).padEnd(BAR_WIDTH, ".");
      // A line that wraps cannot be redrawn.
      process.stderr.write(CLEAR_LINE + `${this.label} [${bar}] ${text}`.slice(0, (process.stderr.columns || 80) - 1));
    } else tell(`${this.label}: ${text}`);
  };

  readonly warn = (text: string): void => {
    this.clear();
    tell(`warning: ${text}`);
  };

  readonly clear = (): void => void (this.redraws && process.stderr.write(CLEAR_LINE));
}
