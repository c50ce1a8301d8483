/** Something wrong with a plan. `line` and `state` are null where no single one is to blame. */
export interface Fault {
  file: "plan.json" | "links.csv" | "states.csv" | "fronts.csv" | "ground.csv" | "weights.csv" | "grid-weights.csv";
  line: number | null;
  state: number | null;
  message: string;
}

export interface Verdict {
  /** Whether the plan has no fault. */
  ok: boolean;
  faultCount: number;
  /** The first 1,000. */
  faults: Fault[];
  /** Untidiness that breaks no rule. */
  warnings: string[];
}

export function describeFault({ file, line, state, message }: Fault): string {
  return `${file}${line === null ? "" : ` line ${line}`}${state === null ? "" : `, state ${state}`}: ${message}`;
}

export function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count;
}
