// Usage: tsx scripts/compare-graphql.ts [--mutations N] FILE...
// Parses each file, and N mutations of it, with grammars/graphql and with the `graphql` package.
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { comparable } from "../grammars/graphql/test/mapping.ts";
import { mutate } from "../grammars/graphql/test/mutate.ts";
import { referenceTree } from "../grammars/graphql/test/reference.ts";
import { createRandom } from "../tests/support/random.ts";

type TryParse = (text: string) => { ok: boolean; value?: { definitions: Stretch[] } };
type Stretch = { start: number; end: number };

/** A longer file is mutated one definition at a time. */
const LONGEST_MUTATED = 5000;

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

async function loadFrontEnd(): Promise<TryParse> {
  const cwd = mkdtempSync(join(tmpdir(), "tsbison-graphql-"));
  try {
    cpSync(fromRoot("grammars/graphql"), cwd, { recursive: true });
    execFileSync(process.execPath, [fromRoot("bin/tsbison.cjs"), "graphql.y", "graphql.l"], {
      cwd,
    });
    const [entry, outfile] = [join(cwd, "graphql.parser.ts"), join(cwd, "bundle.mjs")];
    buildSync({ entryPoints: [entry], bundle: true, format: "esm", outfile });
    return (await import(pathToFileURL(outfile).href)).tryParse;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const { values, positionals: paths } = parseArgs({
  options: { mutations: { type: "string", default: "0" } },
  allowPositionals: true,
});
const tryParse = await loadFrontEnd();
const counts = new Map<string, number>();

function compare(kind: string, text: string, label: string): void {
  const { ok, value } = tryParse(text);
  const agrees =
    JSON.stringify(ok ? comparable(value) : undefined) === JSON.stringify(referenceTree(text));
  const verdict = `${kind}: ${agrees ? (ok ? "the same tree" : "both refuse") : "FAILED"}`;
  counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  if (agrees) return;
  console.log(`the two differ on ${label}`);
  process.exitCode = 1;
}

for (const [seed, path] of paths.entries()) {
  const text = readFileSync(path, "utf8");
  compare("files", text, path);
  const stretches = text.length > LONGEST_MUTATED ? tryParse(text).value?.definitions : undefined;
  const pieces = stretches?.map(({ start, end }) => text.slice(start, end)) ?? [text];
  const random = createRandom(seed);
  for (let round = 0; round < Number(values.mutations); round++) {
    const mutated = mutate(random.pick(pieces), random);
    compare("mutations", mutated, `${JSON.stringify(mutated)}, from ${path}`);
  }
}
for (const [verdict, count] of [...counts].sort()) console.log(count, verdict);
if (paths.length === 0) {
  console.error("usage: tsx scripts/compare-graphql.ts [--mutations N] FILE...");
  process.exitCode = 2;
}
