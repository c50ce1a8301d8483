import { realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { nearestFolder } from "../../output/paths.js";

/** Whether a path, which need not exist, is the folder or lies inside it, whatever links or spellings lead there. */
export function isWithin(path: string, folder: string): boolean {
  const identity = (of: string): string => {
    const { dev, ino } = statSync(of, { bigint: true });
    return `${dev}:${ino}`;
  };
  const wanted = identity(resolve(folder));
  for (let at = realpathSync(nearestFolder(path)); identity(at) !== wanted; at = dirname(at))
    if (at === dirname(at)) return false;
  return true;
}
