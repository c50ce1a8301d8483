import type { Method } from "../method.js";
import { planStateByState } from "../state-by-state.js";

export const planGuided: Method = planStateByState;
