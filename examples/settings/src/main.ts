// Prints a settings file as JSON. To this program the parser is a library like any other.
import { readFileSync } from "node:fs";
import { formatProblem, tryParse } from "./generated/settings.parser.js";

const filename = process.argv[2];
const { ok, value, errors } = tryParse(readFileSync(filename), { filename });

for (const problem of errors) console.error(formatProblem(problem));
if (ok) console.log(JSON.stringify(value, withObjectsForBlocks));
else process.exitCode = 1;

function withObjectsForBlocks(_key: string, setting: unknown): unknown {
  return setting instanceof Map ? Object.fromEntries(setting) : setting;
}
