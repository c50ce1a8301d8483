import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe } from "vitest";

const SHARED = fileURLToPath(new URL("../../../shared", import.meta.url));

/** Whether the reference data, which is not part of the project, lies beside the checkout. */
export const hasShared = existsSync(join(SHARED, "data"));

export const sharedPath = (...parts: string[]): string => join(SHARED, ...parts);

/** A suite that reads `../shared`. Where that is absent, its body is not run and a skipped test says why. */
export function describeWithShared(name: string, body: () => void): void {
  if (hasShared) describe(name, body);
  else describe(name, (test) => test.skip("skipped: the reference data in ../shared is absent"));
}
