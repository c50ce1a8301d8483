import type { Finding } from "../../index.js";
import { counted } from "../../metrics/format.js";
import { statesText } from "./wording.js";

const MAX_SHOWN = 20;

export function droppedText(dropped: Finding[]): string[] {
  if (dropped.length === 0) return [];
  const states = dropped.flatMap((finding) => finding.states).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  return [
    `Left out where not usable: ${counted(dropped.length, "link")}, for ${counted(states, "link-state")} in all. --json lists them.`,
  ];
}

export function faultsText(source: string, faults: Finding[]): string[] {
  if (faults.length === 0) return ["The links keep every rule."];
  const place = ({ line }: Finding) => (line === null ? source : `${source} line ${line}`);
  const each = ([first, last]: number[]) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const describe = (one: Finding) => `${place(one)}, ${statesText(one.states.flatMap(each))}: ${one.problem}`;
  const cut = faults.length > MAX_SHOWN ? `; the first ${MAX_SHOWN} are above, and --json lists all` : "";
  const remedies: [RegExp, string][] = [
    [/is not usable:/, "--drop-unusable leaves a link out of the states in which it is not usable."],
    [
      /fixed in-plane|intra_plane/,
      "If the links need not follow the planes, set links.intra_plane to free in a scenario.",
    ],
  ];
  return [
    ...faults.slice(0, MAX_SHOWN).map(describe),
    `The links have ${counted(faults.length, "fault")}${cut}. The measures count the faulty links as if they worked.`,
    ...remedies.filter(([sign]) => faults.some(({ message }) => sign.test(message))).map(([, remedy]) => remedy),
  ];
}
