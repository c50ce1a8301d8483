// The stage that prices moves by routing the traffic. All were set by trial on starlink-550, and those for small
// networks on shells of 20 to 140 satellites.

export const EVOLUTION = {
  /** More members give a wider front, and make the best less likely to breed. */
  population: 16,
  /** Batches are sized for at least this many generations. More generations learn sooner, from fewer moves each. */
  generations: 12,
  /** The same for one round of a static search. */
  roundGenerations: 5,
  /** A climb gets this many generations, and more for each link that it may change. Fewer leave work for more climbs. */
  minGenerations: 6,
  generationsPerLink: 0.5,
  /** Later climbs weigh objectives up to this many times more or less. More spreads the front, and thins it. */
  weightSpread: 5,
  /** A later climb starts after up to so many blind moves. More leave a local optimum further behind. */
  maxBlindMoves: 3,
  /** With work for no more generations than this, each is made as if it were halfway through its part of the climb. */
  fewGenerations: 4,
};

export const CLIMB = {
  /** The norm of the loads sharpens with this power of the progress. More keeps it soft, which helps later states. */
  sharpeningPower: 1.5,
  /** Paths count this many times as much at the end as at the start, since their gains last and those of a peak do not. */
  pathGrowth: 4,
  /** The sharpness at which they count just their weights. */
  evenSharpness: 0.25,
  /** From this progress on, a child has siblings with other weights. Earlier gives a wider front, for more scorings. */
  siblingsFrom: 0.85,
  /** The factors on the other objectives' weights for those siblings. */
  siblingFactors: [0, 6],
  /** A first child takes a move for every so many satellites. More moves gain faster, and get in each other's way. */
  satellitesPerMove: 40,
  /** While a child gains at least this share of its forecast, the next takes `moveGrowth` times as many moves. */
  trustedShare: 0.2,
  moveGrowth: 1.3,
  /** A generation may go beyond the new links released: by one for so many moves of its batch, and by `extraNewLinks`. */
  movesPerExtraLink: 100,
  extraNewLinks: 2,
  /** Gains are ranked for each new link, and a move that takes none counts as taking this many. Less favours those. */
  freeMoveLinks: 0.5,
};

export const BATCHES = {
  /** Of the moves tried roughly, this share is tried again closely. More misses fewer good ones, and costs more. */
  retriedShare: 0.1,
  /** Fewer moves than this are not worth a generation's scoring. */
  minMoves: 24,
  /** However dear that scoring is, the moves get this share of its work. Set on starlink-real. */
  minMovesShare: 0.13,
  /** The work of drawing, ranking and storing a move. Measured. */
  drawingWork: 6000,
  /** A batch of `minParted` moves goes out in so many parts, so that threads try one while the next is drawn. */
  parts: 3,
  minParted: 150,
  /** This share of a batch is drawn a generation early. More keeps threads busier, with moves aimed at old peaks. */
  earlyShare: 0.25,
  /** How many generations' worth of moves are kept to be ranked again. More saves routing, with staler effects. */
  roughKept: 2,
  fineKept: 8,
  /** Each second try also refreshes this share of moves that were tried on an earlier parent. */
  refreshedShare: 0.25,
  /** So many of the best moves known guide new ones. */
  goodMoves: 30,
  /** A forecast leaves out changes under this share of the peak. Less is more exact, and slower. */
  minChange: 0.004,
  /** It also leaves out links that stay under this share of the peak. */
  minShare: 0.35,
};

/** Where moves are drawn. Each chance applies if none before it was drawn, and the rest go to busy links. */
export const FOCUS = {
  /** Near a move that did well of late. */
  nearGoodMove: 0.12,
  /** At a link that is new already, and so costs no further change. */
  newLink: 0.25,
  /** At a spare terminal, where a move takes one new link and not two. */
  spareTerminal: 0.4,
  /** That chance is at most this times the share of satellites that have one. */
  spareTerminalByShare: 20,
  /** At the end of a long path. */
  longPath: 0.1,
  /** The links that feed a busy one matter too, so the place takes a random walk. This is the chance of each step. */
  step: 0.6,
  /** The chance of dropping the busy link itself. */
  busyLinkItself: 0.3,
};

export const DRAWING = {
  /** Each move is the most promising of this many at its place. More follows the prior closely, and costs time. */
  draws: 4,
  /** It gives up after so many tries for each of those, and after `partnerTries` at finding a partner. */
  triesPerDraw: 6,
  partnerTries: 20,
  /** Dropping the busiest link in passing moves much traffic blindly, which counts this much against a move. */
  busyLinkPenalty: 1,
  /**
   * The chances of a move's shapes: seeking a partner among spare terminals, without and with a spare of its own;
   * linking a freed end to a spare terminal; and keeping a move whose freed ends cannot link. In a large network the
   * best gains come from moves that add one link and pass a spare terminal on. A small one cannot afford idle terminals.
   */
  largeNetwork: { sparePartner: 0.25, sparePartnerOfSpare: 0.25, relinkFreed: 0.15, leaveFreed: 0.3 },
  smallNetwork: { sparePartner: 0.15, sparePartnerOfSpare: 0.4, relinkFreed: 1, leaveFreed: 0.1 },
};
