// Reads the runtime into packages/runtime/dist, from where the rest of the build and the tests take it.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readRuntime } from "./runtime-reader/read-runtime.ts";

const runtime = fileURLToPath(new URL("../packages/runtime", import.meta.url));
// An engine reads JSON faster than the same data as code.
const serialized = JSON.stringify(JSON.stringify(readRuntime(join(runtime, "src"))));
mkdirSync(join(runtime, "dist"), { recursive: true });
writeFileSync(join(runtime, "dist", "units.ts"), `export default ${serialized} as string;\n`);
