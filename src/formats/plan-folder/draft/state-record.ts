// One planned state as a line of text: a checksum, a space, and JSON. It is what journals and workers pass on.

import { z } from "zod";
import { sortedLinks } from "../../../links/link-list.js";
import { ROUTINGS } from "../../../model/options.js";
import { type LinkList, MAX_TERMINALS } from "../../../model/rules.js";
import type { PlannedState } from "../../../planning/planned-state.js";
import type { Network } from "../../../routing/network.js";
import { digestOf } from "./fingerprint.js";

const CHECKSUM_LENGTH = digestOf("").length;

function packLinks(links: LinkList): string {
  const bytes = Buffer.alloc(2 * links.length);
  for (let at = 0; at < links.length; at++) bytes.writeUInt16LE(links[at], 2 * at);
  return bytes.toString("base64");
}

function unpackLinks(text: string): LinkList {
  const bytes = Buffer.from(text, "base64");
  return new Int32Array(2 * Math.floor(bytes.length / 4)).map((_, at) => bytes.readUInt16LE(2 * at));
}

/** JSON in which links and terminals are packed, and numbers that are not finite survive. */
export function packedJson(value: unknown): string {
  return JSON.stringify(value, (_, inner) => {
    if (inner instanceof Int32Array) return packLinks(inner);
    if (inner instanceof Uint32Array) return [...inner];
    if (inner instanceof Uint8Array) return Buffer.from(inner).toString("base64");
    return typeof inner === "number" && !Number.isFinite(inner) ? { number: String(inner) } : inner;
  });
}

export function parsePacked(text: string): unknown {
  return JSON.parse(text, (_, inner) => (typeof inner?.number === "string" ? Number(inner.number) : inner));
}

function isStoredList(links: LinkList, satellites: number): boolean {
  const sorted = sortedLinks(links);
  return links.every((end, at) => end < satellites && end === sorted[at] && end !== links[at ^ 1]);
}

export const weighsEachLink = ({ links, extraM }: Network): boolean => !extraM || 2 * extraM.length === links.length;
export const WEIGHTS_MISFIT = "its weights do not match its links";

/** What a state holds, and what its search hands on, in a constellation of this size. */
export function handoverShape(satellites: number) {
  const links = z
    .string()
    .transform(unpackLinks)
    .refine((list) => isStoredList(list, satellites), "these are not sorted links between the plan's satellites");
  const terminals = z
    .string()
    .transform((text): Uint8Array => new Uint8Array(Buffer.from(text, "base64")))
    .refine((list) => list.every((terminal) => terminal < MAX_TERMINALS), "there is no such terminal");
  const count = z.int().min(0);
  const checkpoint = z.strictObject({ firstLinks: links, pace: z.tuple([count, count]), maxNewLinks: count }).partial();
  const extraM = z
    .array(z.uint32())
    .transform((list): Uint32Array => Uint32Array.from(list))
    .optional();
  const routing = z.enum(ROUTINGS).optional();
  const tunedGrid = z.strictObject({ links, routing, extraM }).refine(weighsEachLink, WEIGHTS_MISFIT).optional();
  return { links, terminals: terminals.optional(), routing, extraM, tunedGrid, checkpoint: checkpoint.optional() };
}

const anyNumber = z.custom<number>((value) => typeof value === "number");
const metrics = z.record(z.string(), anyNumber.nullable());
const unserved = z.object({ uncovered: z.array(z.int()), unjoined: z.array(z.int()) });
const frontPoint = z.looseObject({
  maxLoad: anyNumber,
  maxPathKm: anyNumber,
  chosen: z.boolean(),
  objectives: z.record(z.string(), z.number().min(0)).optional(),
});

export function stateRecord(planned: PlannedState): string {
  const json = packedJson(planned);
  return `${digestOf(json)} ${json}`;
}

export const checksumOf = (record: string): string => record.slice(0, CHECKSUM_LENGTH);

export const isWhole = (record: string): boolean => digestOf(record.slice(CHECKSUM_LENGTH + 1)) === checksumOf(record);

/** A function that reads records back, and gives null for one that is damaged or of another constellation. */
export function recordReader(satellites: number): (record: string) => PlannedState | null {
  const schema: z.ZodType<PlannedState> = z.object({
    ...handoverShape(satellites),
    state: z.int().min(0),
    metrics: z.object({ plan: metrics, grid: metrics, random: metrics.default({}), bound: metrics }),
    unserved: z.object({ plan: unserved, grid: unserved }).optional(),
    front: z.array(frontPoint),
    whySplit: z.string().optional(),
    beyondKernel: z.literal(true).optional(),
  });
  return (record) => {
    try {
      return isWhole(record) ? schema.parse(parsePacked(record.slice(CHECKSUM_LENGTH + 1))) : null;
    } catch {
      return null;
    }
  };
}
