// Damages the project's own .y and .l files. Whatever comes of it, tsbison must answer in time,
// with located errors or with modules that parse. FUZZ_CASES and FUZZ_SEED choose the cases.
import { parse } from "@babel/parser";
import { formatDiagnostic, generate } from "@tsbison/compiler";
import { normalizeSource } from "@tsbison/core";
import { createContext, runInContext } from "node:vm";
import { documentedSpecs, exampleSpecs } from "../support/own-specs.ts";
import { createRandom } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { mutate } from "./mutate.ts";

const CASES = caseCount({ quick: 250, long: 2000 }, "FUZZ_CASES");
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);
const BATCH = 500;
/** Far beyond any case's need, even on a busy machine: only a hang reaches it. */
const PATIENCE_MS = 120_000;
/** Specs longer than this are drawn less often, in proportion, as they cost more. */
const USUAL_LENGTH = 1500;

const sources = [exampleSpecs(), documentedSpecs()].filter((list) => list.length > 0);
const filesOf = ({ grammar, scanner }) => [grammar, scanner].filter(Boolean);
const textOf = (specs) => filesOf(specs).reduce((all, { text }) => all + text, "");

function caseOf(seed: number) {
  const random = createRandom(seed);
  const draw = () => {
    const specs = random.pick(random.pick(sources));
    return random.chance(USUAL_LENGTH / textOf(specs).length) ? specs : draw();
  };
  const specs = draw();
  const kind = random.pick(Object.keys(specs));
  const text = mutate(specs[kind].text, textOf(draw()), random);
  const sometimes = (options) => (random.chance(0.06) ? options : {});
  return {
    ...specs,
    [kind]: { name: specs[kind].name, text },
    sourceMaps: random.chance(0.06),
    ...sometimes({ target: "js" }),
    ...sometimes({ actions: false }),
    ...sometimes({ yacc: true }),
    ...sometimes({ debug: true }),
    ...sometimes({ warnings: ["everything"] }),
    ...sometimes({ report: ["all"], graph: true, xml: true }),
  };
}

/** A change to one file often leaves the other modules as they were. */
const lastParsed = new Map<string, string>();

/** Throws if the property fails; else says whether the case gave modules. */
function checkCase(options): boolean {
  const { files, diagnostics } = generate(options);
  const given = filesOf(options);
  for (const diagnostic of diagnostics) {
    const drawn = formatDiagnostic(diagnostic, given);
    const placed = diagnostic.notes.filter((note) => note.file !== undefined);
    for (const place of [diagnostic, ...placed, ...(diagnostic.fix?.edits ?? [])]) {
      if (!isInside(place.written ?? place, given))
        throw new Error(`a place is outside its file:\n${drawn}`);
    }
  }
  const modules = files.filter(({ name }) => /\.[tj]s$/.test(name));
  if (diagnostics.some(({ severity }) => severity === "error") === modules.length > 0) {
    throw new Error("there must be errors or modules, and not both");
  }
  for (const { name, text } of modules) {
    if (lastParsed.get(name) === text) continue;
    const typescript = ["typescript", { dts: name.endsWith(".d.ts") }];
    const decorators = ["decorators", "decoratorAutoAccessors"];
    const plugins = name.endsWith(".ts") ? [typescript, ...decorators] : decorators;
    try {
      parse(text, { sourceType: "module", plugins, allowUndeclaredExports: true });
    } catch (cause) {
      const line = text.split("\n")[cause.loc?.line - 1]?.trim();
      throw new Error(`${name} does not parse: ${cause.message}: ${line}`, { cause });
    }
    lastParsed.set(name, text);
  }
  return modules.length > 0;
}

function isInside({ file, line, column, endLine, endColumn }, files): boolean {
  const source = files.find(({ name }) => name === file);
  const lines = source ? normalizeSource(source).text.split("\n") : [];
  const exists = (row, at) => Number.isInteger(at) && at >= 1 && at <= lines[row - 1]?.length + 1;
  const isForward = line < endLine || (line === endLine && column <= endColumn);
  return exists(line, column) && exists(endLine, endColumn) && isForward;
}

/** Only `vm` can interrupt code that never returns. */
const watched = createContext({});

const batches = Array.from({ length: Math.ceil(CASES / BATCH) }, (_, index) => [
  FIRST_SEED + index * BATCH,
  FIRST_SEED + Math.min((index + 1) * BATCH, CASES) - 1,
]);

test.each(batches)("seeds %i to %i give located errors or modules that parse", (first, last) => {
  const failures: string[] = [];
  const outcomes = new Set<boolean>();
  for (let seed = first; seed <= last; seed++) {
    const options = caseOf(seed);
    try {
      watched.check = () => checkCase(options);
      outcomes.add(
        runInContext("check()", watched, { timeout: PATIENCE_MS, displayErrors: false }),
      );
    } catch (error) {
      failures.push(`seed ${seed}: ${error.stack}\n${JSON.stringify(options)}`);
    }
  }
  expect(failures.join("\n\n")).toBe("");
  // The damage must be light enough for some cases to reach the emitter, and not all.
  if (last - first >= 100) expect(outcomes.size).toBe(2);
});
