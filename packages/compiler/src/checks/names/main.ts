import { usesIn, type FileCode } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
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
  const prefix = main.prefix!;
  if (prefix.start < prefix.end) {
    return diagnostics.warn(
      "default-main",
      main.span,
      "main never runs: it is the default export",
      {
        fix: rewrite(prefix, "export ", "export it by its name"),
      },
    );
  }
  diagnostics.warn("unexported-main", main.span, "main never runs: it is not exported", {
    fix: rewrite(prefix, "export ", "export it, and `tsbison run` will call it"),
  });
}
