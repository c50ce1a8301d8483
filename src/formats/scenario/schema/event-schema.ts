// What a scenario says of single satellites, links and gateways, for a time.
import { z } from "zod";
import { MAX_SATELLITES } from "../../../model/problem.js";
import { MAX_TERMINALS } from "../../../model/rules.js";
import { count, keys, mustBe, quantity, words } from "./quantities.js";

const MAX_TIME_S = 1e9;

/** An index, or `{ id: 44713 }` for a catalogue number. */
export const satelliteRef = z.union(
  [count(0, MAX_SATELLITES - 1), keys({ id: words("a catalogue number") })],
  mustBe("a satellite's index, or its catalogue number as { id: 44713 }"),
);
export type SatelliteRef = z.output<typeof satelliteRef>;

const link = z.tuple([satelliteRef, satelliteRef], mustBe("two satellites, as [3, 40]"));

const timeS = quantity(0, MAX_TIME_S, "seconds from the start");
const times = { from_s: timeS.default(0), until_s: timeS.nullable().default(null) };
export type Times = z.output<z.ZodObject<typeof times>>;

const inOrder = ({ from_s, until_s }: Times): boolean => until_s === null || until_s > from_s;
const OUT_OF_ORDER = { path: ["until_s"], message: "must be later than from_s." };

export const outageSchema = keys({
  satellite: satelliteRef.optional(),
  terminal: count(0, MAX_TERMINALS - 1).optional(),
  link: link.optional(),
  gateway: words("a gateway's name").optional(),
  ...times,
})
  .refine(inOrder, OUT_OF_ORDER)
  .refine(
    ({ satellite, link, gateway }) => [satellite, link, gateway].filter((one) => one !== undefined).length === 1,
    "needs either satellite, link or gateway.",
  )
  .refine((outage) => outage.satellite !== undefined || outage.terminal === undefined, {
    path: ["terminal"],
    message: "goes with satellite, not with link or gateway.",
  });

export const gbps = quantity(0.000_001, 100_000, "Gbit/s", ["bit/s", 1e-9]);

export const pinSchema = keys({ link, ...times }).refine(inOrder, OUT_OF_ORDER);

export const capSchema = keys({ link, capacity_gbps: gbps, ...times }).refine(inOrder, OUT_OF_ORDER);

/** A list that is left out, or has every item commented out, is absent. */
export function optionalList<Item extends z.ZodType>(item: Item, what: string) {
  return z.preprocess((value) => value ?? undefined, z.array(item, mustBe(`a list of ${what}`)).optional()).optional();
}
