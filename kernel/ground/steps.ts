// Every pair's path, one way, as a run of steps. The steps across one link are chained, so its users can be found.
import { links } from "../graph";
import { NO_PATH, spare } from "../memory";
import { distancesOf, firstSteps, lastUses, pairEnds, pairs, pathsM } from "./memory";
import { entryOf, onward } from "./paths";

/** Bytes of a step: the link, then these. */
export const STEP: usize = 12;
export const STEP_PAIR: usize = 4;
export const EARLIER_USE: usize = 8;

/** Fills `pathsM`, `firstSteps` and `lastUses`. The steps take spare memory, from `start` on. */
export function listSteps(start: usize): void {
  memory.fill(lastUses, 0, links * 4);
  const spareStart = spare(0);
  let step = start;
  for (let pair = 0; pair < pairs; pair++) {
    const rows = distancesOf(load<i32>(pairEnds + pair * 8));
    const entry = entryOf(load<i32>(pairEnds + pair * 8, 4), rows);
    store<u32>(pathsM + pair * 4, u32(entry >> 32));
    store<u32>(firstSteps + pair * 4, step);
    if (u32(entry >> 32) === NO_PATH) continue;
    spare(step - spareStart + links * STEP);
    for (let edge = onward(u32(entry), rows); edge; edge = onward(load<u32>(edge), rows)) {
      const lastUse = lastUses + load<i32>(edge, 8) * 4;
      store<i32>(step, load<i32>(edge, 8));
      store<i32>(step, pair, STEP_PAIR);
      store<u32>(step, load<u32>(lastUse), EARLIER_USE);
      store<u32>(lastUse, step);
      step += STEP;
    }
  }
  store<u32>(firstSteps + pairs * 4, step);
}
