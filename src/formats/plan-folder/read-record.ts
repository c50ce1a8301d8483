import { type PlanRecord, recordOf } from "../../planning/plan-record.js";
import { readPlan } from "./read.js";

export const readRecord = async (dir: string): Promise<PlanRecord> => recordOf(await readPlan(dir), dir);
