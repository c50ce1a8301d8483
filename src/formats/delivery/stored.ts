// The part of demand.json that holds users and gateways. Rates that are no gateway's own stay in plan.json.
import { z } from "zod";
import { GBPS_RANGE, MAX_GATEWAYS } from "../../model/delivery.js";
import type { DeliveryDemand } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { siteSchema } from "../sites/stored.js";
import { type Places, placesOf } from "./demand.js";
import type { DeliveryKeys } from "./keys.js";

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

export const storedDeliveryShape = {
  users: usersSchema.optional(),
  gateways: z
    .array(siteSchema.omit({ weight: true }).extend({ rateGbps }))
    .min(1)
    .max(MAX_GATEWAYS)
    .optional(),
};

export function storeDelivery(delivery: DeliveryDemand): Record<keyof typeof storedDeliveryShape, object> {
  const { users, rows } = placesOf(delivery);
  return {
    gateways: rows,
    users: Object.fromEntries(Object.entries(users).map(([name, cells]) => [name, Array.from(cells)])),
  };
}

/** `keys` are those of plan.json, and `path` is that of demand.json. */
export function restorePlaces(
  { users, gateways }: z.output<z.ZodObject<typeof storedDeliveryShape>>,
  keys: DeliveryKeys,
  path: string,
): Places | undefined {
  if (keys.gateways !== undefined && users && gateways) return { users, rows: gateways };
  if (keys.gateways === undefined && !users && !gateways) return undefined;
  const fault =
    keys.gateways === undefined
      ? "there are users or gateways here, but plan.json has no demand.gateways"
      : `plan.json has demand.gateways, but ${users ? "gateways" : "users"} are missing`;
  throw new InputError(`${path}: ${fault}. Undo the edit, or plan again.`);
}
