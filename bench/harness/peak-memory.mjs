// Loaded into a measured process. At exit, writes the peak resident KiB of all its threads to descriptor 3.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

function peakKib() {
  // On Linux, maxRSS starts from the size of the process that forked this one.
  const highWater = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8")) : null;
  return highWater?.[1] ?? String(process.resourceUsage().maxRSS);
}

if (isMainThread) process.on("exit", () => writeSync(3, peakKib()));
