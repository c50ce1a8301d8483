import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { redisAddress } from "../../src/execution/redis/address.js";
import { closeQueue, openQueue } from "../../src/execution/redis/connect.js";
import { inputsText, readJobData, readTask } from "../../src/execution/redis/job-data.js";
import { VERSION } from "../../src/formats/plan-folder/files.js";
import { storedForm } from "../../src/formats/plan-folder/stored-form.js";
import { PlanError } from "../../src/model/errors.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { Sandbox } from "../support/cli.js";
import { load, small } from "../support/limited-plan.js";
import { HAS_REDIS, orbweave, Redis, until } from "./cluster.js";
import { newFolder, planInto } from "./support.js";

const GRID = { method: "grid", segmentStates: 3 } as const;
const SECRET = "s3cr3t";

test("a URL is shown without its password, and a faulty one is not shown at all", () => {
  expect(redisAddress(`rediss://me:${SECRET}%2F@[::1]:7000/2`)).toMatchObject({
    shown: "rediss://[::1]:7000/2",
    connection: { host: "::1", port: 7000, db: 2, username: "me", password: `${SECRET}/`, tls: {} },
  });
  const faulty = [
    "",
    ":@@host",
    "http://:@@host",
    "redis://:@/x@host",
    "redis://me:1#@@host",
    "redis://host?password=@",
  ];
  for (const url of faulty.map((text) => text.replace("@", SECRET))) {
    expect(() => redisAddress(url)).toThrow(new RegExp(`^(?!.*${SECRET})The Redis URL must be`));
  }
});

test("a job is checked field by field, and its inputs as a plan folder's", async () => {
  const inputs = await load(small());
  const files = storedForm(inputs, DEFAULT_OPTIONS);
  const data = { version: VERSION, runId: "0".repeat(24), id: "1".repeat(24), range: '{"first":0,"end":5}' };
  expect((await readTask(readJobData(data), inputsText(files), null)).problem).toEqual(inputs.problem);

  expect(() => readJobData({ ...data, runId: "*" })).toThrow("data.runId");
  expect(() => readJobData(null)).toThrow("not valid");
  const withStretch = (range: string) => readTask({ ...data, range }, inputsText(files), null);
  await expect(withStretch('{"first":0,"end":6}')).rejects.toThrow("stretch.end");
  await expect(withStretch('{"first":3,"end":2}')).rejects.toThrow("out of order");
  await expect(withStretch('{"first":1,"end":2,"before":{"links":"AABjAA=="}}')).rejects.toThrow("before.links");
  await expect(withStretch("{")).rejects.toThrow("not JSON");
  await expect(readTask(data, JSON.stringify([...files, ["../notes.txt", ""]]), null)).rejects.toThrow("inputs.");
  await expect(readTask(data, inputsText(files.set("demand.json", "{}")), null)).rejects.toThrow(
    /^demand.json, levels/,
  );
});

describe.skipIf(!HAS_REDIS)("on Redis", () => {
  test("a run says when there is no worker or no Redis, and passes on what a worker refuses", async () => {
    const [redis, inputs, dir] = [await Redis.start(), await load(small()), newFolder()];
    let warnings = "";
    const run = { redis: redis.url, onWarning: (text: string) => (warnings += text) };
    const waiting = planInto(inputs, GRID, run);
    await until(() => expect(warnings).toMatch(/No worker.*orbweave worker --redis redis:/));
    await redis.kill();
    await expect(planInto(inputs, GRID, { ...run, dir })).rejects.toThrow(`Cannot reach Redis at ${redis.url}`);
    expect(existsSync(dir)).toBe(false);
    await until(() => expect(warnings).toContain("does not answer"));
    await redis.start();
    await redis.worker();
    expect((await waiting).split).toBeNull();

    const impossible = planInto(await load(small({ links: { terminals: 1, intra_plane: "free" } })), {}, run);
    await expect(impossible).rejects.toThrow(PlanError);
    await expect(impossible).rejects.toThrow("cannot be connected");

    const queue = await openQueue(redisAddress(redis.url), {});
    onTestFinished(() => closeQueue(queue));
    const { id = "" } = await queue.add("plan", { version: "0.0.1" });
    await until(async () => expect((await queue.getJob(id))?.failedReason).toMatch(/"0.0.1".*the same version/));
  });

  test("a password and a private authority's TLS work, and the password reaches no log or plan", async () => {
    const box = new Sandbox();
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem -out cert.pem";
    spawnSync("openssl", `${request} -subj /CN=test -addext subjectAltName=IP:127.0.0.1`.split(" "), { cwd: box.dir });
    const redis = await Redis.start((port) => [
      ...`--port 0 --tls-port ${port} --tls-auth-clients no --requirepass ${SECRET}`.split(" "),
      ...["--tls-cert-file", box.path("cert.pem"), "--tls-key-file", box.path("key.pem")],
    ]);
    const url = (password: string) => `rediss://${password && `:${password}@`}127.0.0.1:${redis.port}`;
    const env = { NODE_EXTRA_CA_CERTS: box.path("cert.pem"), ORBWEAVE_DEBUG: "1" };
    const plan = (flags: string) =>
      orbweave(`plan paper --states 2 --method grid --json ${flags}`, { cwd: box.dir, env });

    const worker = orbweave(`worker --redis ${url("")}`, { env: { ...env, ORBWEAVE_REDIS_PASSWORD: SECRET } });
    const right = plan(`--out plan --redis ${url(SECRET)}`);
    const wrong = plan(`--out wrong --redis ${url(`${SECRET}x`)}`);
    const misspelt = plan(`--out misspelt --reddis=${url(SECRET)}`);
    await expect(planInto(await load(small()), GRID, { redis: url(SECRET) })).rejects.toThrow("NODE_EXTRA_CA_CERTS");
    expect(await Promise.all([right, wrong, misspelt].map(async ({ exit }) => (await exit)[0]))).toEqual([0, 2, 2]);
    expect(wrong.said).toContain("refused the password");
    const texts = [...[worker, right, wrong, misspelt].map(({ said }) => said), ...Object.values(box.contents("plan"))];
    expect(texts.filter((text) => text.includes(SECRET))).toEqual([]);
  });
});
