import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { flagOf } from "../../src/cli/options/flags.js";
import { createProgram } from "../../src/cli/program.js";
import { faultFrom, faultText, markedOption } from "../../src/execution/engines/faults.js";
import { threadsEngine } from "../../src/execution/engines/threads.js";
import { restoreOptions, storedOptionsSchema, storeOptions } from "../../src/formats/plan-folder/stored-options.js";
import { loadScenario, plan } from "../../src/index.js";
import { spellOptionsAs } from "../../src/model/errors.js";
import { DEFAULT_OPTIONS, OPTION_NAMES, OPTIONS } from "../../src/model/options.js";
import { ROOT } from "../docs/pages.js";
import { planInto } from "../long-runs/support.js";
import { Sandbox, walker } from "../support/cli.js";
import { runHere } from "../support/in-process.js";
import { load } from "../support/limited-plan.js";

/** `reproduce`, whose page is in report/paper, is a command only. */
const SOURCES = readdirSync(join(ROOT, "src"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts") && !/^(cli|report\/paper)\//.test(file))
  .map((file) => ({ file, text: readFileSync(join(ROOT, "src", file), "utf8") }));

function stringsIn(node: ts.Node): string[] {
  const inner: string[] = [];
  node.forEachChild((child) => void inner.push(...stringsIn(child)));
  return ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? [node.text] : inner;
}

test("no text outside the command line holds a flag, unless in a whole command to type", () => {
  const flagged = SOURCES.flatMap(({ file, text }) =>
    stringsIn(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))
      .filter((one) =>
        /(^|[\s(])--([a-z]|$)/.test(one.replace(/orbweave [a-z]+( [A-Z_]+)? --|var\(--|main_satnet --/g, "")),
      )
      .map((one) => `${file}: ${one}`),
  );
  expect(flagged).toEqual([]);
});

test("every option that a message names has a flag", () => {
  const flags = createProgram().commands.flatMap(({ options }) => options.map(({ long }) => long));
  const names = SOURCES.flatMap(({ text }) => [...text.matchAll(/\boption\("(\w+)"/g)].map(([, name]) => name));
  expect(names).toContain("maxNewLinks");
  expect(names.filter((name) => !flags.includes(flagOf(name)))).toEqual([]);
});

test("a program is told the option and a person the flag, and a folder's name stays as it is", async () => {
  const box = new Sandbox();
  const out = box.path("`force`--force");
  const [scenario, options] = [await loadScenario(walker()), { out, method: "grid", threads: 1, report: false }];
  await plan(scenario, options);
  const refusal = `${out} already holds a plan. Name another folder, or add`;
  await expect(plan(scenario, options)).rejects.toThrow(`${refusal} \`force\` to replace it.`);
  expect((await runHere(["plan", "paper", "--out", out])).stderr).toContain(`${refusal} --force to replace it.`);
});

test("so it is for an error that a thread makes and a worker passes on", async () => {
  const box = new Sandbox();
  const lonely = walker({}, { links: { intra_plane: "free", max_range_km: 8000 }, time: { state_s: 300, states: 24 } });
  const engine = threadsEngine(1);
  await expect(planInto(await load(lonely), { static: true }, { engine, dir: box.path("plan") })).rejects.toThrow(
    "leave out `static`.",
  );
  await engine.close();

  spellOptionsAs(flagOf);
  const onWorker = faultFrom(`PlanError: Raise ${markedOption("maxNewLinks")}.`);
  spellOptionsAs(null);
  expect(onWorker.message).toBe("Raise --max-new-links.");
  expect(faultFrom(faultText(onWorker))).toMatchObject({ name: "PlanError", message: "Raise `maxNewLinks`." });
});

test("every option of the search has its flag, and comes back from plan.json as it went in", () => {
  const flags = createProgram().commands.find((command) => command.name() === "plan").options;
  const other = ({ values, default: usual }) =>
    ({
      choice: values.choices?.find((choice) => choice !== usual),
      whole: values.min + 5,
      seconds: 2.5,
      flag: true,
      objectives: ["hops", "stretch"].map((name) => ({ name, weight: 2 })),
    })[values.type];
  for (const name of OPTION_NAMES) {
    expect(flags.find(({ long }) => long === flagOf(name)).attributeName()).toBe(name);
    const options = { ...DEFAULT_OPTIONS, [name]: other(OPTIONS[name]) };
    expect(options).not.toEqual(DEFAULT_OPTIONS);
    expect(restoreOptions(storedOptionsSchema.parse(JSON.parse(JSON.stringify(storeOptions(options)))))).toEqual(
      options,
    );
  }
});
