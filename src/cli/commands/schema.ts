import type { Command } from "commander";
import { scenarioJsonSchema } from "../../api/reference.js";
import { examples, printJson } from "../print/output.js";

export function addSchema(program: Command): void {
  program
    .command("schema")
    .description("print the JSON Schema of scenario files, for an editor")
    .option("--json", "changes nothing, as the schema is JSON")
    .addHelpText("after", examples("schema > scenario.schema.json"))
    .action(() => printJson(scenarioJsonSchema()));
}
