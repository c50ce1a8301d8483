/** What a benchmark is given. */
export interface Bench {
  /** An empty folder of its own, for scenarios and plans. */
  dir: string;
  /** The seeds to run: 1 up to the usual number, or up to `--seeds`. */
  seeds(usual: number): number[];
  /** The usual number of states, or `--states`. */
  states(usual: number): number;
}

/** Prints Markdown to standard output as it goes. */
export type Benchmark = (bench: Bench) => Promise<void>;

/** Thrown by a benchmark that lacks something it needs. The message says what. */
export class Skip extends Error {}
