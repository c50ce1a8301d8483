// The part of demand.json that holds users and gateways. Rates that are no gateway's own stay in plan.json.
import { z } from "zod";
import type { GatewayDemand } from "../../model/demand.js";
import { GBPS_RANGE, MAX_GATEWAYS } from "../../model/gateways.js";
import { storedFault } from "../demand/format.js";
import { validated } from "../plan-folder/json-file.js";
import { siteSchema } from "../sites/stored.js";
import { type Places, placesOf } from "./demand.js";

const { latitudeDeg, longitudeDeg, altitudeM, weight } = siteSchema.shape;
const column = (cell: z.ZodNumber) => z.array(cell).transform((cells): Float64Array => Float64Array.from(cells));

const usersSchema = z
  .object({
    latitudesDeg: column(latitudeDeg),
    longitudesDeg: column(longitudeDeg),
    weights: column(weight).refine((weights) => weights.some(Boolean), "no user has a weight above 0"),
    altitudesM: column(altitudeM).optional(),
  })
  .refine(
    (users) => new Set(Object.values(users).map(({ length }) => length)).size === 1,
    "the lists differ in length",
  );

const rateGbps = z.number().min(GBPS_RANGE[0]).max(GBPS_RANGE[1]).optional();

const storedSchema = z.object({
  users: usersSchema.optional(),
  gateways: z
    .array(siteSchema.omit({ weight: true }).extend({ rateGbps }))
    .min(1)
    .max(MAX_GATEWAYS)
    .optional(),
});

export function storePlaces(demand: GatewayDemand): Record<keyof typeof storedSchema.shape, object> {
  const { users, rows } = placesOf(demand);
  return {
    gateways: rows,
    users: Object.fromEntries(Object.entries(users).map(([name, cells]) => [name, Array.from(cells)])),
  };
}

/** `path` is that of demand.json. */
export function restorePlaces(json: unknown, path: string): Places {
  const { users, gateways } = validated(storedSchema, json, path);
  if (users && gateways) return { users, rows: gateways };
  throw storedFault(path, `plan.json has demand.gateways, but ${users ? "gateways" : "users"} are missing`);
}
