import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { Skip } from "./bench.js";
import { CLI } from "./child.js";

/** Runs work against a Redis on loopback and its workers, once all are up. `log` is what the workers said. */
export async function withWorkers<Result>(
  dir: string,
  workers: number,
  work: (url: string) => Promise<Result>,
): Promise<{ result: Result; log: string }> {
  if (spawnSync("redis-server", ["--version"]).status !== 0) throw new Skip("it needs redis-server");
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");

  const children: ChildProcess[] = [];
  let log = "";
  const start = (command: string, words: string[], ready: RegExp): Promise<void> =>
    new Promise((resolve, reject) => {
      const child = spawn(command, words).on("exit", () => reject(new Error(`${command} ended early: ${log}`)));
      children.push(child);
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          log += text;
          if (ready.test(text)) resolve();
        });
      }
    });
  const url = `redis://127.0.0.1:${port}`;
  try {
    await start("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--dir", dir, "--save", ""], /Ready to/);
    const worker = [CLI, "worker", "--redis", url, "--threads", "1"];
    await Promise.all(Array.from({ length: workers }, () => start(process.execPath, worker, /waiting for jobs/)));
    const result = await work(url);
    return { result, log };
  } finally {
    for (const child of children) child.kill("SIGKILL");
  }
}
