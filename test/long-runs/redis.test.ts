import { describe, expect, test } from "vitest";
import { openEngine } from "../../src/execution/engines/open.js";
import { Sandbox } from "../support/cli.js";
import { load, small } from "../support/limited-plan.js";
import { HAS_REDIS, orbweave, Redis, until } from "./cluster.js";
import { contents, newFolder, planInto, storedStates } from "./support.js";

const SCENARIO = small({ name: "test", time: { state_s: 120, states: 24 } });
// At quick effort a whole segment can pass between two looks, and a kill would land anywhere.
const OPTIONS = { effort: "normal", segmentStates: 8 } as const;
const FLAGS = "--effort normal --segment-states 8";

let local: Record<string, string> | undefined;
async function expectAsLocal(dir: string): Promise<void> {
  local ??= contents((await planInto(await load(SCENARIO), OPTIONS, { threads: 2 })).dir);
  const { "report.html": _, ...made } = contents(dir);
  expect(made).toEqual(local);
}

const hasStored = (dir: string, states: number) => until(() => expect(storedStates(dir)).toBeGreaterThan(states));
const isClean = (redis: Redis) => until(() => expect(redis.leftovers()).toEqual([]));

describe.skipIf(!HAS_REDIS)("on Redis", () => {
  test("one worker and three give the folder that local threads give, and leave nothing behind", async () => {
    const [redis, inputs] = [await Redis.start(), await load(SCENARIO)];
    const workers = [await redis.worker()];
    await expectAsLocal((await planInto(inputs, OPTIONS, { redis: redis.url })).dir);
    workers.push(...(await Promise.all([redis.worker(), redis.worker()])));
    await expectAsLocal((await planInto(inputs, OPTIONS, { redis: redis.url })).dir);
    for (const worker of workers) await worker.says("Finished");
    await isClean(redis);
  });

  test("a worker that is killed mid-job, or stopped, costs no finished state", async () => {
    const [redis, dir] = [await Redis.start(), newFolder()];
    const first = await redis.worker();
    const planning = planInto(await load(SCENARIO), OPTIONS, { dir, redis: redis.url });
    await hasStored(dir, 4);
    await first.kill("SIGKILL");
    const [, from, to] = /Planning states (\d+) to (\d+) .*\n$/.exec(first.said) ?? [];
    // With this lock, the plan could not end in time unless the worker handed its job back.
    const second = await redis.worker("--lock 3600");
    await hasStored(dir, storedStates(dir) + 1);
    expect(await second.kill("SIGTERM")).toEqual([null, "SIGTERM"]);
    const third = await redis.worker();
    await planning;
    await expectAsLocal(dir);
    expect(second.said).toContain("Left states");
    expect(second.said + third.said).toMatch(new RegExp(`Planning states? (?!${from} )(\\d+ to )?${to} `));
    await isClean(redis);
  });

  test("a command that is killed and resumed takes up what the workers did meanwhile", async () => {
    const [redis, box] = [await Redis.start(), new Sandbox()];
    box.write("scenario.json", JSON.stringify(SCENARIO));
    const worker = await redis.worker();
    const command = `plan scenario.json --out plan ${FLAGS} --threads 1 --redis ${redis.url}`;
    const killed = orbweave(command, { cwd: box.dir });
    await hasStored(box.path("plan"), 4);
    await killed.kill("SIGKILL");
    await worker.says(/(Finished states.*){3}/s);
    expect(await orbweave(`${command} --resume`, { cwd: box.dir }).exit).toEqual([0, null]);
    await expectAsLocal(box.path("plan"));
    expect(worker.said.match(/Planning/g)).toHaveLength(6);
    await isClean(redis);
  });

  test("Redis may restart, with older data or with none", async () => {
    const [redis, dir] = [await Redis.start(), newFolder()];
    await redis.worker();
    // Kept open, since a run that ended while Redis was away would leave its keys to expire.
    const engine = await openEngine({ redis: redis.url });
    const planning = planInto(await load(SCENARIO), OPTIONS, { dir, engine });
    await hasStored(dir, 3);
    await redis.kill();
    await redis.start();
    await hasStored(dir, storedStates(dir));
    expect(redis.command("save")).toBe("OK");
    await hasStored(dir, storedStates(dir));
    await redis.kill();
    await redis.start();
    await planning;
    await expectAsLocal(dir);
    await isClean(redis);
    await engine.close();
  });

  test("jobs that have ended are removed again when a restart brings them back", async () => {
    const [redis, dir] = [await Redis.start(), newFolder()];
    const engine = await openEngine({ redis: redis.url });
    const planning = planInto(await load(SCENARIO), OPTIONS, { dir, engine });
    await until(() => expect(redis.leftovers().join()).toContain(":states:"));
    expect(redis.command("save")).toBe("OK");
    const worker = await redis.worker();
    await planning;
    await worker.kill("SIGKILL");
    await redis.kill();
    await redis.start();
    await isClean(redis);
    await engine.close();
  });

  test("a job that computes for longer than its lock runs once, and Ctrl-C frees the workers", async () => {
    const [redis, box] = [await Redis.start(), new Sandbox()];
    const workers = await Promise.all([redis.worker(), redis.worker()]);
    const said = () => workers.map((worker) => worker.said).join("");
    const warnings: string[] = [];
    const run = { redis: redis.url, onWarning: (text: string) => warnings.push(text) };
    const oneState = await load(small({ time: { state_s: 300, states: 1 } }));
    const { dir } = await planInto(oneState, { method: "anneal", timeLimitS: 3 }, run);
    expect(contents(dir)["states.csv"].trim().split("\n")).toHaveLength(2);
    expect(said().match(/Planning/g)).toHaveLength(1);
    expect(warnings).toEqual([expect.stringMatching(/one job.*`segmentStates`/)]);

    const endless = "plan paper --out plan --method nsga2 --generations 9999999 --states 4 --segment-states 2";
    const command = orbweave(`${endless} --redis ${redis.url}`, { cwd: box.dir });
    await until(() => expect(said().match(/Planning/g)).toHaveLength(3));
    expect(await command.kill("SIGINT")).toEqual([null, "SIGINT"]);
    for (const worker of workers) await worker.says("Left state");
    await isClean(redis);
    expect((await planInto(oneState, { method: "grid" }, run)).split).toBeNull();
  });
});
