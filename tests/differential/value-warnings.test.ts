import { positionAt } from "@tsbison/core";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "../../packages/grammar/test/read.ts";
import { describeWithTools, differentialSeeds } from "../support/oracle.ts";
import { createRandom } from "../support/random.ts";
import { inScratchFolder, runTool } from "../support/tools.ts";
import { randomValues } from "./random-values.ts";

/** Each kind of message, in bison's words or in ours. */
const KINDS = Object.entries({
  stray: /^stray/,
  misleading: /^misleading reference/,
  ambiguous: /^ambiguous reference/,
  invalid: /^invalid reference|out of range/,
  untyped: /has no declared type|^explicit type/,
  unset: /^unset value/,
  unused: /^unused value/,
  clash: /^type clash|^empty rule for typed/,
  handler: /^useless %|^type <.*> is used/,
});

function summaryOf(line: number, category: string, message: string) {
  const kind = KINDS.find(([, pattern]) => pattern.test(message))?.[0];
  return kind ? [`line ${line}: ${kind} (${category})`] : [];
}

function bisonSays(text: string) {
  return inScratchFolder((cwd) => {
    writeFileSync(join(cwd, "test.y"), text);
    const flags = ["-Wmidrule-values", "-fno-caret", "-fsyntax-only"];
    const { stderr } = runTool("bison", [...flags, "test.y"], { cwd });
    const said = stderr.matchAll(/^test.y:(\d+)\S*: (?:warning|error): (.*?)(?: \[-W(.*)\])?$/gm);
    return [...said].flatMap(([, line, message, category = "bison-error"]) =>
      summaryOf(Number(line), category, message),
    );
  });
}

describeWithTools(["bison"], "with the actions dropped, what is said of values", () => {
  test.each(differentialSeeds({ quick: 30, long: 1000 }))("is bison's for seed %i", (seed) => {
    const text = randomValues(createRandom(seed));
    const { grammar, diagnostics } = read(text, { actions: false, warnings: ["midrule-values"] });
    const ours = diagnostics.flatMap(({ span, category, message }) =>
      summaryOf(positionAt(span.file, span.start).line, category!, message),
    );
    expect(grammar).toBeDefined();
    expect({ text, said: ours.sort() }).toEqual({ text, said: bisonSays(text).sort() });
  });
});
