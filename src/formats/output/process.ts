import { existsSync, readFileSync } from "node:fs";

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process that its parent has not yet collected still takes signals.
    const status = `/proc/${pid}/stat`;
    return !(existsSync(status) && readFileSync(status, "utf8").includes(") Z "));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
