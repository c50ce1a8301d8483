// The scenario's JSON Schema, for editors. Rules that join several keys are left to loading.
import { z } from "zod";
import { scenarioFileSchema } from "../scenario/schema/schema.js";
import { describeKey } from "./descriptions.js";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Where the build writes it, whether this module runs from src/ or from dist/. */
export const SCHEMA_FILE = new URL("../../../dist/scenario.schema.json", import.meta.url);

/** Zod cannot see into the functions that check a range or tidy a value, so they are asked what they accept. */
function addWhatFunctionsKnow(schema: z.ZodType, json: JsonSchema): void {
  if (schema instanceof z.ZodDefault) json.default = schema.parse(undefined);
  if (schema instanceof z.ZodTuple) json.minItems = schema.def.items.length;
  if (schema instanceof z.ZodNumber) {
    const range = /(whole )?number from (\S+) to ([\d.e+-]*\d)/.exec(schema.safeParse("").error?.message ?? "");
    if (range) Object.assign(json, { type: range[1] ? "integer" : "number", minimum: +range[2], maximum: +range[3] });
  }
  if (schema instanceof z.ZodPipe && typeof json.type === "string") {
    const accepts = (value: unknown) => schema.safeParse(value).success;
    const others = [json.type === "string" && accepts(1) && "number", accepts(null) && "null"].filter(Boolean);
    if (others.length > 0) Object.assign(json, { type: [json.type, ...others] });
  }
}

/** Every key at any depth, by its path without list positions, as "links.pinned.link". */
export function* keysOf(json: JsonSchema, path = ""): Generator<[path: string, json: JsonSchema]> {
  for (const [key, value] of Object.entries(json.properties ?? {})) {
    yield [path + key, value as JsonSchema];
    yield* keysOf(value as JsonSchema, `${path}${key}.`);
  }
  for (const inner of [json.items ?? [], json.anyOf ?? []].flat()) yield* keysOf(inner as JsonSchema, path);
}

/** A profile's name stands for a group of terminals, one group for a list, and a demand map's name for all of `demand`. */
function withShorthands({ terminals, demand, ...rest }: Record<string, JsonSchema>): Record<string, JsonSchema> {
  const group = terminals.items as JsonSchema;
  const groupOrName = [group, structuredClone(group.properties?.profile as JsonSchema)];
  return {
    ...rest,
    terminals: { anyOf: [{ ...terminals, items: { anyOf: groupOrName } }, ...groupOrName] },
    demand: Object.assign(demand, { type: [demand.type, "string"].flat() }),
  };
}

export function scenarioJsonSchema(): JsonSchema {
  // Draft 7 is the newest that every editor understands.
  const json = z.toJSONSchema(scenarioFileSchema, {
    target: "draft-7",
    io: "input",
    override: ({ zodSchema, jsonSchema }) => addWhatFunctionsKnow(zodSchema as unknown as z.ZodType, jsonSchema),
  });
  const keys = withShorthands(json.properties as Record<string, JsonSchema>);
  const whole: JsonSchema = {
    title: "orbweave scenario",
    ...json,
    properties: { $schema: { type: "string" }, ...keys },
  };
  for (const [path, key] of keysOf(whole)) key.description = describeKey(path);
  return whole;
}
