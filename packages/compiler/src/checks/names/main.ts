import { usesIn, type FileCode } from "@tsbison/actions";
import { spanOf, type Diagnostics } from "@tsbison/core";
import { rewrite } from "../fixes.ts";
import type { Subject } from "../subject.ts";

/** C starts at `main` unasked; a module must export it. */
export function checkMain({ ofGrammar, ofScanner, spec }: Subject, diagnostics: Diagnostics): void {
  if (spec?.settings.main) return;
  for (const code of [ofGrammar, ofScanner]) if (code) checkFile(code, diagnostics);
}

function checkFile(code: FileCode, diagnostics: Diagnostics): void {
  const declarations = code.outside.flatMap(({ facts }) => facts?.declarations ?? []);
  const main = declarations.find(({ name, kind }) => name === "main" && kind === "value");
  if (!main || main.isExported || !code.isComplete) return;
  if (usesIn(code.all).some(({ name }) => name === "main")) return;
  const { file, start } = main.span;
  const lineStart = file.text.lastIndexOf("\n", start) + 1;
  const before = file.text.slice(lineStart, start);
  const asDefault = /(?<=\bexport +)default +/.exec(before);
  if (asDefault) {
    const at = lineStart + asDefault.index;
    return diagnostics.warn(
      "default-main",
      main.span,
      "main never runs: it is the default export",
      {
        fix: rewrite(spanOf(file, at, at + asDefault[0].length), "", "export it by its name"),
      },
    );
  }
  const keywords = /(?:(?:async )?function|const|let) +$/.exec(before);
  const message = "export it, and `tsbison run` will call it";
  diagnostics.warn("unexported-main", main.span, "main never runs: it is not exported", {
    fix: keywords
      ? rewrite(spanOf(file, lineStart + keywords.index), "export ", message)
      : { message },
  });
}
