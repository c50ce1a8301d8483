// The flags that say where the work is done.
import { Option } from "commander";
import { RANGES } from "../../model/options.js";
import { wholeNumber } from "./values.js";

export function threadsOption(): Option {
  const help = "threads to use; the result is the same (default: all cores)";
  return new Option("--threads <n>", help).argParser(wholeNumber(...RANGES.threads));
}

/** The URL is checked where it is used: Commander would quote a faulty one, password and all. */
export function redisOption(help = "plan on the workers of this Redis, in place of this machine's threads"): Option {
  return new Option("--redis <url>", `${help}; the password may be in ORBWEAVE_REDIS_PASSWORD`);
}
