import { Option } from "commander";
import { MOST_THREADS } from "../library/plan-options.js";
import { wholeNumber } from "./flag-values.js";

export function threadsOption(): Option {
  const help = "threads to use; the result is the same (default: all cores)";
  return new Option("--threads <n>", help).argParser(wholeNumber(1, MOST_THREADS));
}
