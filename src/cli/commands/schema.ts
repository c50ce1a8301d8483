import { scenarioJsonSchema } from "../../api/reference.js";
import { printJson } from "../print/output.js";
import { Subcommand } from "../subcommand.js";

export const schemaCommand = () =>
  new Subcommand("schema", "print the JSON Schema of scenario files, for an editor")
    .option("--json", "changes nothing, as the schema is JSON")
    .examples("schema > scenario.schema.json")
    .action(() => printJson(scenarioJsonSchema()));
