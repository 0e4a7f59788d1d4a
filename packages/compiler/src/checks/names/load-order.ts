import { usesIn, type FileCode } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import type { WithPair } from "../subject.ts";

/** The parser's module imports the scanner's, so the scanner's top-level code is the first to run. */
export function checkLoadOrder(
  { grammar, ofGrammar, ofScanner }: WithPair,
  diagnostics: Diagnostics,
): void {
  const declarationsIn = (pieces: FileCode["outside"]) =>
    pieces.flatMap(({ facts }) => facts?.declarations ?? []);
  const late = declarationsIn(
    ofGrammar.outside.filter(({ span }) => !grammar.code.shared.includes(span)),
  );
  const own = new Set(declarationsIn(ofScanner.outside).map(({ name }) => name));
  const early = usesIn(ofScanner.outside).filter(
    ({ name, role, insideFunction }) => role !== "type" && !insideFunction && !own.has(name),
  );
  for (const { name, span, kind, keyword } of late) {
    const use = early.find((each) => each.name === name);
    if (!use || kind === "type" || keyword === "function") continue;
    diagnostics.warn("load-order", use.span, `${name} is used before the grammar's code has run`, {
      notes: [{ message: "it is declared here, and the scanner's module loads first", span }],
      fix: {
        message:
          kind === "import"
            ? "import it in this file too"
            : "move its declaration into `%code requires { }`",
      },
    });
  }
}
