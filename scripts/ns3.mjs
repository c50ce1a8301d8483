import { spawnSync } from "node:child_process";

/** Whether there is a compiler that finds ns-3's headers. */
export function hasNs3() {
  const input = "#include <ns3/nstime.h>\n";
  return (
    spawnSync("g++", ["-std=c++17", "-E", "-x", "c++", "-"], { input, stdio: ["pipe", "ignore", "ignore"] }).status ===
    0
  );
}
