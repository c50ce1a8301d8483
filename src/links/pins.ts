import type { During } from "../model/rules.js";
import type { LinkGeometry } from "./geometry.js";
import { covers } from "./outages.js";

/**
 * A link cannot change terminals without a break, and a pinned one may not break. So from the state before a pin, the
 * link may use only those terminals of `mask` that can keep it to the pin's end. If there are none, it gives way
 * before the pin, and is held as long as possible during it.
 */
export function maskForPins(
  geometry: LinkGeometry,
  pins: During[],
  a: number,
  b: number,
  state: number,
  mask: number,
): number {
  const pinned = (when: number): boolean => pins.some((pin) => covers(pin, when)) && !geometry.outages?.why(a, b, when);
  let lasting = mask;
  for (let later = state + 1; later < geometry.span.states && lasting !== 0 && pinned(later); later++) {
    lasting &= geometry.terminals.mask(a, b, later);
  }
  return lasting === 0 && pinned(state) ? mask : lasting;
}
