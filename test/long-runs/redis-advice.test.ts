import { describe, expect, onTestFinished, test, vi } from "vitest";
import { InputError } from "../../src/model/errors.js";
import { load, small } from "../support/limited-plan.js";
import { HAS_REDIS, Redis, Spawned, until } from "./cluster.js";
import { planInto } from "./support.js";

const GRID = { method: "grid", segmentStates: 3 } as const;

describe.skipIf(!HAS_REDIS)("on Redis", () => {
  test("each fault of the server gets its own advice, and nothing reaches the console", async () => {
    const [redis, inputs] = [await Redis.start(), await load(small())];
    const printed = (["warn", "error"] as const).map((level) => vi.spyOn(console, level));
    onTestFinished(() => void vi.restoreAllMocks());
    const as = (user: string) => redis.url.replace("//", `//${user}@`);
    redis.command("acl", "setuser", "noinfo", "on", ">pw", "~*", "+@all", "-info");
    redis.command("acl", "setuser", "nokeys", "on", ">pw", "~other:*", "+@all");

    const noDatabase = planInto(inputs, GRID, { redis: `${redis.url}/99` });
    await expect(noDatabase).rejects.toThrow(InputError);
    await expect(noDatabase).rejects.toThrow("has no database 99");
    await expect(planInto(inputs, GRID, { redis: as("nokeys:pw") })).rejects.toThrow(/Allow the user.*orbweave:\*/);

    redis.command("config", "set", "maxmemory-policy", "allkeys-lru");
    const worker = await redis.worker();
    const warnings: string[] = [];
    for (const url of [as("noinfo:pw"), as(":needless")]) {
      expect((await planInto(inputs, GRID, { redis: url, onWarning: (text) => warnings.push(text) })).split).toBeNull();
    }
    expect(warnings).toEqual([expect.stringMatching(/allkeys-lru. Set it to noeviction/)]);
    expect(worker.said).not.toContain("IMPORTANT");
    expect(printed.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test("a worker keeps its job while Redis is busy with a script", async () => {
    const [redis, inputs] = [await Redis.start(), await load(small({ time: { states: 30 } }))];
    redis.command("config", "set", "lua-time-limit", "10");
    const worker = await redis.worker("--lock 30");
    const planning = planInto(inputs, { segmentStates: 30 }, { redis: redis.url });
    await worker.says("Planning");
    new Spawned("redis-cli", ["-p", String(redis.port), "eval", "while true do end", "0"]);
    await until(() => expect(redis.command("ping")).toContain("BUSY"));
    expect(worker.said).not.toContain("Finished");
    await expect(planInto(inputs, GRID, { redis: redis.url })).rejects.toThrow("cannot serve yet");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    redis.command("script", "kill");
    expect((await planning).split).toBeNull();
    expect(worker.said.match(/Planning|failed|Left/g)).toEqual(["Planning"]);
  });
});
