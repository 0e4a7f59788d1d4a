// Reads the runtime into packages/runtime/dist, from where the rest of the build and the tests take it.
import type { RuntimeUnit, StoredIndex } from "@tsbison/runtime/model";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { asAscii } from "./build-tools.ts";
import { readRuntime } from "./runtime-reader/read-runtime.ts";

const runtime = fileURLToPath(new URL("../packages/runtime", import.meta.url));
const dist = join(runtime, "dist");

function store(edition: string, units: readonly RuntimeUnit[]): void {
  const starts = [0];
  let text = "";
  for (const unit of units) {
    // The command finds a unit by its offset in bytes.
    if (asAscii(unit.text) !== unit.text) throw new Error(`${unit.id} is not all ASCII`);
    starts.push((text += asAscii(JSON.stringify({ ...unit, text: "" }))).length);
    starts.push((text += unit.text).length);
  }
  const places = Object.fromEntries(units.map(({ id }, number) => [id, 2 * number]));
  const index: StoredIndex = { places, starts };
  const files = {
    "-index.ts": `import type { StoredIndex } from "../src/model.ts";

export default (): StoredIndex => JSON.parse(${JSON.stringify(JSON.stringify(index))});\n`,
    ".ts": `const text = ${JSON.stringify(text)};

export default (start: number, end: number): string => text.slice(start, end);\n`,
    ".txt": text,
  };
  for (const [ending, contents] of Object.entries(files))
    writeFileSync(join(dist, edition + ending), contents);
}

const editions = readRuntime(join(runtime, "src"));
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const [edition, units] of Object.entries(editions)) store(edition, units);
