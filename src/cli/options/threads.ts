import { Option } from "commander";
import { MAX_THREADS } from "../../api/support/plan-options.js";
import { wholeNumber } from "./values.js";

export function threadsOption(): Option {
  const help = "threads to use; the result is the same (default: all cores)";
  return new Option("--threads <n>", help).argParser(wholeNumber(1, MAX_THREADS));
}
