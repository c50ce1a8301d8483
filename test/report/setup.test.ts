import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SCRIPT = fileURLToPath(new URL("../../scripts/setup-tests.mjs", import.meta.url));

/** With an empty path there is neither a browser nor apt. */
const run = (...flags: string[]) =>
  spawnSync(process.execPath, [SCRIPT, ...flags], { env: { PATH: "" }, encoding: "utf8" });

test("where Chromium and Redis cannot be installed, npm test prints the line to run and goes on, but .ci/run stops", () => {
  expect(run()).toMatchObject({ status: 0, stderr: expect.stringMatching(/apt-get install -y chromium.*skipped/s) });
  expect(run().stderr).toMatch(/install -y redis-server.*install -y openssl/s);
  expect(run("--all").status).toBe(1);
});
