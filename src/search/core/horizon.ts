import type { Candidates } from "../../links/candidates.js";
import { LinkGeometry } from "../../links/geometry.js";
import type { Instance } from "../../links/instance.js";
import { distanceKm } from "../../orbits/earth.js";
import { HORIZON } from "../../tuning/changes.js";

/** A time at which links are judged: the midpoint of a state. */
export interface Moment {
  state: number;
  /** How long after the present it is. 0 where links are held, since they must then serve all moments alike. */
  aheadS: number;
  /** Its share of the time to come. The weights add up to 1. */
  weight: number;
}

/** A geometry whose states are each `stride` of the plan's. */
interface Steps {
  geometry: LinkGeometry;
  stride: number;
}

const stepsByInstance = new WeakMap<Instance, Steps>();

/** Short states are taken several at a time, so that looking ahead costs no more for them. */
function stepsOf(instance: Instance): Steps {
  const { constellation, span, rules } = instance.problem;
  const stride = Math.ceil(HORIZON.minStepS / span.stateS);
  if (stride === 1) return { geometry: instance.geometry, stride };
  const longSpan = { stateS: stride * span.stateS, states: Math.ceil(span.states / stride) };
  const steps = stepsByInstance.get(instance) ?? {
    geometry: new LinkGeometry(constellation, longSpan, { ...rules, outages: undefined }),
    stride,
  };
  stepsByInstance.set(instance, steps);
  return steps;
}

function momentsAhead(state: number, stateS: number, discountS: number): Moment[] {
  const reach = Math.ceil((Math.max(...HORIZON.moments) * discountS) / stateS);
  const nearest = HORIZON.moments.slice(0, -1).map((multiple) => Math.round((multiple * discountS) / stateS));
  const ahead = [...new Set([...nearest, reach])];
  // A moment stands for the states that are nearer to it than to any other, and the last for all that follow.
  const shareFrom = (at: number): number => {
    if (at === 0 || at === ahead.length) return Number(at === 0);
    return Math.exp((-((ahead[at - 1] + ahead[at] + 1) / 2) * stateS) / discountS);
  };
  return ahead.map((states, at) => ({
    state: state + states,
    aheadS: states * stateS,
    weight: shareFrom(at) - shareFrom(at + 1),
  }));
}

function momentsThrough({ state, states }: Candidates): Moment[] {
  const count = Math.min(states, HORIZON.maxHeldMoments);
  return Array.from({ length: count }, (_, at) => ({
    state: state + Math.floor(((at + 0.5) * states) / count),
    aheadS: 0,
    weight: 1 / count,
  }));
}

/**
 * The search's one look-ahead: when links are judged, how long each lasts, and what that is worth.
 * It is set in seconds, so it reaches as far whatever the length of a state.
 */
export class Horizon {
  /** Soonest first. */
  readonly moments: Moment[];
  /** Whether a link can end while it is still short: at an outage, or where a terminal cannot follow it. */
  readonly linksMayEndEarly: boolean;
  private readonly steps: Steps;
  /** The states from the present one to the last moment's, both included. */
  private readonly reach: number;

  /** What lies `discountS` ahead counts for 1/e. `isHeld` says that no later state will change these links. */
  constructor(
    instance: Instance,
    private readonly candidates: Candidates,
    private readonly discountS: number,
    readonly isHeld = false,
  ) {
    const { geometry, state } = candidates;
    this.moments = isHeld ? momentsThrough(candidates) : momentsAhead(state, geometry.span.stateS, discountS);
    this.linksMayEndEarly = geometry.terminals.limited || geometry.outages !== null;
    this.steps = stepsOf(instance);
    this.reach = this.moments[this.moments.length - 1].state - state + 1;
  }

  /** In how many of the moments, from the first on, the link is still usable. */
  momentsLasted(a: number, b: number): number {
    if (this.isHeld) return this.candidates.usable(a, b) ? this.moments.length : 0;
    const end = this.candidates.state + this.lifetime(a, b);
    const lost = this.moments.findIndex(({ state }) => state >= end);
    return lost < 0 ? this.moments.length : lost;
  }

  /** The part of a change that a link will cost: from 1 for one that ends with this state, down toward 0. */
  replacementCost(a: number, b: number): number {
    if (this.isHeld) return 0;
    const { stateS } = this.candidates.geometry.span;
    return Math.exp(((1 - this.lifetimeAtRate(a, b)) * stateS) / this.discountS);
  }

  /** For how many states the link is usable, as far as the horizon reaches. */
  private lifetime(a: number, b: number): number {
    const { state, geometry: exact } = this.candidates;
    const { geometry, stride } = this.steps;
    if (stride === 1) return geometry.lifetime(a, b, state, this.reach);
    // The link is taken to last until the next step begins.
    const next = Math.floor(state / stride) + 1;
    const lasted = geometry.lifetime(a, b, next, Math.ceil(this.reach / stride));
    const states = Math.min(this.reach, (next + lasted) * stride - state);
    return exact.outages ? exact.outages.lifetime(a, b, state, states) : states;
  }

  /** A link that has grown too slow has to be replaced, just as one that is lost. */
  private lifetimeAtRate(a: number, b: number): number {
    const { state, reachKm, rateReachKm } = this.candidates;
    const usable = this.lifetime(a, b);
    if (rateReachKm === reachKm) return usable;
    const { geometry, stride } = this.steps;
    for (let step = Math.floor(state / stride) + 1; step * stride - state <= usable; step++) {
      if (!(distanceKm(geometry.boundaryKm(step), a, b) <= rateReachKm)) return step * stride - state - 1;
    }
    return usable;
  }
}
