import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../model/errors.js";
import { EFFORTS } from "../../model/options.js";
import { LOSS_KINDS, type StressResult } from "../../model/stress-result.js";
import { WEIGHT_FILES } from "../../planning/stored-networks.js";
import { MANIFEST, STRESS } from "./files.js";
import { readJson } from "./json-file.js";
import { storedOptionsSchema } from "./stored-options.js";

const share = z.number().min(0).max(1);
const amount = z.number().min(0);
const survival = z
  .object({
    reachable: share,
    max_load: amount,
    max_path_km: amount,
    mean_path_km: amount,
    links_added: amount,
  })
  .catchall(z.number().nullable());
const storedSchema = z.object({
  plan_sha256: z.string(),
  method: storedOptionsSchema.shape.method.optional(),
  repair_method: z.literal("guided").optional(),
  seed: z.int(),
  effort: z.enum(EFFORTS),
  states: z.array(z.int()).min(1),
  unharmed: z.object({ plan: survival, grid: survival }),
  rows: z.array(
    z.object({
      loss: z.enum(LOSS_KINDS),
      share_lost: share,
      plan: survival,
      plan_repaired: survival,
      grid: survival,
      grid_repaired: survival,
    }),
  ),
});

/** Stands for everything in a plan folder that a stress test depends on. */
export function planDigest(dir: string): string {
  const hash = createHash("sha256");
  for (const file of [
    MANIFEST,
    "orbits.json",
    "demand.json",
    "satellites.csv",
    "links.csv",
    ...Object.values(WEIGHT_FILES),
  ]) {
    if (existsSync(join(dir, file))) hash.update(readFileSync(join(dir, file)));
  }
  return hash.digest("hex");
}

export function stressJson(result: StressResult, digest: string): string {
  return `${JSON.stringify({ plan_sha256: digest, ...result }, null, 2)}\n`;
}

/** The folder's stress test. One that is damaged, or of another plan, gives the reason to leave it out instead. */
export async function readStress(dir: string): Promise<StressResult | { unusable: string } | undefined> {
  const path = join(dir, STRESS);
  if (!existsSync(path)) return undefined;
  const unusable = (why: string) => ({ unusable: `${STRESS} is not shown, as ${why}. Run orbweave stress again.` });
  const json = await readJson(path).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  const stored = storedSchema.safeParse(json);
  if (!stored.success) return unusable("it cannot be read");
  const { plan_sha256: digest, ...result } = stored.data;
  return digest === planDigest(dir) ? result : unusable("the plan has changed since it was written");
}
