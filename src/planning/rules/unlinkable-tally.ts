import type { Instance } from "../../links/instance.js";
import { commonLinks } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import { unlinkable } from "../../search/topology/unlinkable.js";
import { whyNotNearest } from "./network-faults.js";

const MAX_NAMED = 10;

/** "0-2, 7" from rising states. */
function spans(states: number[]): string {
  const firsts = states.filter((state, at) => states[at - 1] !== state - 1);
  const lasts = states.filter((state, at) => states[at + 1] !== state + 1);
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`)).join(", ");
}

/** Gathers, as a plan's states pass in order, the satellites that are left out because no plan could link them. */
export class UnlinkableTally {
  /** By satellite, its states. A change of state that it cannot outlast counts for the state that is entered. */
  private readonly found = new Map<number, number[]>();
  private before: LinkList | undefined;
  private cause: string | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly isStatic: boolean,
  ) {}

  add(state: number, links: LinkList): void {
    const { instance, isStatic, before } = this;
    const { constellation, rules } = instance.problem;
    const inState = unlinkable(instance, { state, isStatic }, links);
    const atChange =
      before && rules.setupS !== undefined
        ? unlinkable(instance, { state, isStatic, isChange: true }, commonLinks(before, links))
        : [];
    for (const satellite of new Set([...inState, ...atChange])) {
      const states = this.found.get(satellite) ?? [];
      states.push(state);
      this.found.set(satellite, states);
    }
    this.before = links;
    if (inState.length === 0 || this.cause !== undefined || isStatic) return;
    const others = [...constellation.satellites.keys()].filter((other) => !inState.includes(other));
    const why = whyNotNearest(instance, state, inState[0], others);
    this.cause = why ? ` For satellite ${inState[0]} in state ${state}, the ${why}.` : "";
  }

  /** One, or none where every satellite is linked. */
  warnings(): string[] {
    if (this.found.size === 0) return [];
    const { satellites } = this.instance.problem.constellation;
    const named = [...this.found]
      .slice(0, MAX_NAMED)
      .map(
        ([one, states]) => `${one} (${satellites[one].name}) in state${states.length > 1 ? "s" : ""} ${spans(states)}`,
      );
    const more = this.found.size > MAX_NAMED ? `; and ${this.found.size - MAX_NAMED} more` : "";
    const plan = this.isStatic ? "static plan" : "plan";
    const whom = this.found.size > 1 ? "satellites" : "satellite";
    return [
      `No ${plan} could keep ${whom} ${named.join("; ")}${more} linked to the rest.${this.cause ?? ""} Those pairs count as unreachable, and break no rule.`,
    ];
  }
}
