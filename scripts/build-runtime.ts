// Reads the runtime into packages/runtime/dist, from where the rest of the build and the tests take it.
import type { StoredUnit } from "@tsbison/runtime/model";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readRuntime } from "./runtime-reader/read-runtime.ts";

const runtime = fileURLToPath(new URL("../packages/runtime", import.meta.url));
// A unit's statements stay text until they are wanted, which most of them never are.
const stored = readRuntime(join(runtime, "src")).map(({ statements, ...unit }): StoredUnit => ({
  ...unit,
  text: JSON.stringify(statements),
}));
const source = `import type { StoredUnit } from "../src/model.ts";

export default ${JSON.stringify(stored)} as StoredUnit[];\n`;
mkdirSync(join(runtime, "dist"), { recursive: true });
writeFileSync(join(runtime, "dist", "units.ts"), source);
