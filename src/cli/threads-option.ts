import { Option } from "commander";
import { wholeNumber } from "./flag-values.js";

const MOST_THREADS = 256;

export function threadsOption(): Option {
  const help = "threads to use; the result is the same (default: all cores)";
  return new Option("--threads <n>", help).argParser(wholeNumber(1, MOST_THREADS));
}
