import { Option } from "commander";

/** The URL is checked where it is used: Commander would quote a faulty one, password and all. */
export function redisOption(help = "plan on the workers of this Redis, in place of this machine's threads"): Option {
  return new Option("--redis <url>", `${help}; the password may be in ORBWEAVE_REDIS_PASSWORD`);
}
