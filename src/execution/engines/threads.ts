import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { Piscina } from "piscina";
import { childSignal } from "../run.js";
import type { LocalEngine } from "./engine.js";
import { faultFrom } from "./faults.js";
import type { ThreadOrder } from "./task-thread.js";

/** The compiled file, whether this module runs from src/ or from dist/. */
const THREAD_FILE = new URL("../../../dist/execution/engines/task-thread.js", import.meta.url).href;
const IDLE_MS = 10_000;

/** Plans up to `threads` tasks at once, each on a thread of its own. The calling thread stays free. */
export function threadsEngine(threads: number): LocalEngine {
  const pool = new Piscina<ThreadOrder, string | null>({
    filename: THREAD_FILE,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: IDLE_MS,
    recordTiming: false,
  });
  const tasks = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return {
    async run({ problem, options, range, last }, { signal, onRecord, onProgress }) {
      const [failed, stopped] = childSignal(signal);
      const { port1, port2: port } = new MessageChannel();
      function hear(message: string | number): void {
        try {
          if (stopped.aborted) return;
          if (typeof message === "string") onRecord(message);
          else onProgress(message);
        } catch (error) {
          failed.abort(error);
        }
      }
      port1.on("message", hear);
      Atomics.add(tasks, 0, 1);
      try {
        const order = { task: { problem, options, range, last }, port, threads, tasks };
        const fault = await pool.run(order, { transferList: [port], signal: stopped });
        // The result can overtake the last records.
        for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1)) hear(next.message);
        stopped.throwIfAborted();
        if (fault !== null) throw faultFrom(fault);
      } catch (error) {
        stopped.throwIfAborted();
        throw error;
      } finally {
        Atomics.sub(tasks, 0, 1);
        port1.close();
      }
    },
    close: () => pool.destroy(),
  };
}
