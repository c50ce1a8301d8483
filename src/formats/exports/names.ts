import type { ExportJob } from "./job.js";

/** Anyone's text, for a format in which a line break would start another record. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** The satellites' ids if every one is a catalogue number up to `most`; otherwise 1, 2, 3, … */
export function catalogueNumbers({ plan, format, warn }: ExportJob, most: number): number[] {
  const { satellites } = plan.problem.constellation;
  const misfit = satellites.find(({ id }) => !/^(0|[1-9]\d*)$/.test(id) || Number(id) > most);
  if (!misfit) return satellites.map(({ id }) => Number(id));
  warn(
    `${format} holds only catalogue numbers up to ${most}, and one satellite's id is ${JSON.stringify(misfit.id)}, ` +
      "so each is numbered with its index plus 1.",
  );
  return satellites.map((_, index) => index + 1);
}
