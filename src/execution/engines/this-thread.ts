import type { LocalEngine } from "./engine.js";
import { runTask } from "./run-task.js";

/** Plans one task after another from the calling thread, and shares the work of each among `threads`. */
export function thisThreadEngine(threads: number): LocalEngine {
  let earlier: Promise<unknown> = Promise.resolve();
  return {
    run(task, listener) {
      const running = earlier.then(() => {
        listener.signal.throwIfAborted();
        return runTask(task, listener, threads);
      });
      earlier = running.catch(() => {});
      return running;
    },
    close: async () => {},
  };
}
