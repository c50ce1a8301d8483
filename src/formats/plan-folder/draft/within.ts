import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Whether a path, which need not exist, is the folder or lies inside it, whatever links or spellings lead there. */
export function isWithin(path: string, folder: string): boolean {
  const identity = (of: string): string => {
    const { dev, ino } = statSync(of, { bigint: true });
    return `${dev}:${ino}`;
  };
  const wanted = identity(resolve(folder));
  let at = resolve(path);
  while (!existsSync(at) && at !== dirname(at)) at = dirname(at);
  for (at = realpathSync(at); identity(at) !== wanted; at = dirname(at)) if (at === dirname(at)) return false;
  return true;
}
