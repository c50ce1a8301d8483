// A real Redis, and real workers, for the length of one test.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { dirname } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { MAIN } from "../support/cli.js";
import { newFolder } from "./support.js";

export const HAS_REDIS = spawnSync("redis-server", ["--version"]).status === 0;

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** A process whose output is kept, and which ends with the test. */
export class Spawned {
  said = "";
  readonly exit: Promise<unknown[]>;
  private readonly child: ChildProcess;

  constructor(command: string, words: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
    this.child = spawn(command, words, { cwd: options.cwd, env: { ...process.env, ...options.env } });
    this.exit = once(this.child, "close");
    for (const stream of [this.child.stdout, this.child.stderr]) stream?.on("data", (text) => (this.said += text));
    onTestFinished(async () => void (await this.kill("SIGKILL")));
  }

  async says(text: string | RegExp): Promise<this> {
    await until(() => expect(this.said).toMatch(text));
    return this;
  }

  kill(signal: NodeJS.Signals): Promise<unknown[]> {
    this.child.kill(signal);
    return this.exit;
  }
}

export const orbweave = (words: string, options: ConstructorParameters<typeof Spawned>[2] = {}) =>
  new Spawned(process.execPath, [MAIN, ...words.split(" ")], options);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export class Redis {
  private readonly dir = dirname(newFolder());
  private server: Spawned | undefined;
  readonly url: string;

  private constructor(
    readonly port: number,
    private readonly flags: string[],
  ) {
    this.url = `redis://127.0.0.1:${port}`;
  }

  static async start(flags = (port: number) => ["--port", String(port)]): Promise<Redis> {
    const port = await freePort();
    return new Redis(port, flags(port)).start();
  }

  async start(): Promise<this> {
    const flags = [...this.flags, "--bind", "127.0.0.1", "--dir", this.dir, "--save", ""];
    this.server = await new Spawned("redis-server", flags).says(/Ready to accept/i);
    return this;
  }

  /** What was not saved is lost. */
  async kill(): Promise<void> {
    await this.server?.kill("SIGKILL");
  }

  command(...words: string[]): string {
    return spawnSync("redis-cli", ["-p", String(this.port), ...words], { encoding: "utf8" }).stdout.trim();
  }

  /** The keys but for the queue's few own, and the workers' sign of life. */
  leftovers(): string[] {
    const lasting = /^orbweave:(worker-seen|jobs:(meta|id|events|marker|stalled|stalled-check))$|^$/;
    return this.command("keys", "*")
      .split("\n")
      .filter((key) => !lasting.test(key));
  }

  worker(flags = "--lock 1"): Promise<Spawned> {
    return orbweave(`worker --redis ${this.url} --threads 1 ${flags}`.trim()).says("waiting for jobs");
  }
}
