// Where a search starts: the links of the state before, or in a first state the best of a few guesses.
import { cheapest } from "../choose.js";
import { connect } from "../connect.js";
import { fill, linkOnce } from "../fill.js";
import type { Succession } from "../succession.js";
import { Topology } from "../topology.js";
import { type Arena, assess, costOf, type Individual, leaning } from "./individual.js";
import type { Join } from "./join.js";
import { likingAs, likingOf } from "./liking.js";
import { blendOf } from "./norm.js";
import { choosableLinks, usualNewLinks, type Weights } from "./terms.js";

/** A guessed link is the best liked of this many. */
const GUESS_DRAWS = 6;
/** Long links save hops and short ones save detours. Which matters more depends on the constellation. */
const LENGTH_SHARES = [0.45, 0.6, 0.75, 0.3];
/** A climb mends a guess's loads far more easily than its paths. */
const GUESS_PATH_FACTOR = 2.5;
/** A climb places links better than a guess, so some are left to it: this many states' worth, and at most so many. */
const IDLE_STATES = 1.5;
const MOST_IDLE = 120;

/** Scores the topology, once it keeps the rules on the whole network as far as it can. */
function sound(arena: Arena, topology: Topology, succession: Succession): Promise<Individual> {
  connect(topology, arena.random, likingAs(arena, topology));
  succession.mend(topology, arena.random);
  return assess(arena, topology.links());
}

export async function firstFounder(arena: Arena, succession: Succession, weights: Weights): Promise<Individual> {
  const { candidates, random, budget } = arena;
  const scoring: Promise<Individual>[] = [];
  for (const share of LENGTH_SHARES) {
    if (scoring.length > 0 && budget.overdue) break;
    const topology = new Topology(candidates);
    fill(topology, random, likingOf(arena, share * candidates.reachKm), GUESS_DRAWS);
    scoring.push(sound(arena, topology, succession));
  }
  const guesses = await Promise.all(scoring);
  const aim = { ...leaning(weights, () => GUESS_PATH_FACTOR), blend: blendOf(0) };
  const { violation } = cheapest(guesses, (guess) => guess.violation);
  return cheapest(guesses, (guess) => (guess.violation > violation ? Infinity : costOf(guess, arena, aim)));
}

/** Where more terminals are idle than a climb would take up, links some by guess, up to `most` new links in all. */
export function nextFounder(
  arena: Arena,
  succession: Succession,
  topology: Topology,
  most: number,
): Promise<Individual> {
  const { candidates, random, ledger } = arena;
  const links = topology.links();
  const idle = choosableLinks(candidates) - (links.length - candidates.required.length) / 2;
  const leftIdle = Math.min(MOST_IDLE, IDLE_STATES * usualNewLinks(candidates));
  const liking = likingAs(arena, topology);
  let wanted = Math.min(most - ledger.newLinks(links), idle - leftIdle);
  for (let before = Infinity; wanted >= 1 && wanted < before; ) {
    before = wanted;
    for (const satellite of random.shuffle([...Array(topology.satellites).keys()])) {
      if (wanted >= 1 && linkOnce(topology, satellite, random, liking, GUESS_DRAWS)) wanted--;
    }
  }
  return sound(arena, topology, succession);
}

/** A founder that has taken a join's next step. Null, with nothing changed, where that step would take too many new links. */
export async function joinFounder(
  arena: Arena,
  succession: Succession,
  carried: Topology,
  join: Join,
  most: number,
): Promise<Individual | null> {
  const topology = new Topology(arena.candidates).reset(carried.chosenLinks());
  const locked = join.steer(topology, arena);
  const founder = await nextFounder(arena, succession, topology, most / 2);
  if (founder.newLinks > most) return null;
  arena.locked = locked;
  return founder;
}
