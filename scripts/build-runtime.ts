// Reads the runtime into packages/runtime/dist, from where the rest of the build and the tests take it.
import type { StoredUnit } from "@tsbison/runtime/model";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { asAscii } from "./build-tools.ts";
import { readRuntime } from "./runtime-reader/read-runtime.ts";

const runtime = fileURLToPath(new URL("../packages/runtime", import.meta.url));
// A unit's statements stay text until they are wanted, which most of them never are.
let text = "";
const stored = readRuntime(join(runtime, "src")).map(({ statements, ...unit }): StoredUnit => {
  const start = text.length;
  text += asAscii(JSON.stringify(statements));
  return { ...unit, start, end: text.length };
});
const files = {
  "units.ts": `import type { StoredUnit } from "../src/model.ts";

export default JSON.parse(${JSON.stringify(JSON.stringify(stored))}) as StoredUnit[];\n`,
  "statements.ts": `const text = ${JSON.stringify(text)};

export default (start: number, end: number): string => text.slice(start, end);\n`,
  "statements.txt": text,
};
mkdirSync(join(runtime, "dist"), { recursive: true });
for (const [name, contents] of Object.entries(files))
  writeFileSync(join(runtime, "dist", name), contents);
