import type { Reading } from "../reading.ts";
import type { Directive } from "../syntax/tree.ts";

/** `%trivia` has declared its tokens as `%token` would. This marks them, once the rules are read. */
export function markTrivia(directives: readonly Directive[], reading: Reading): void {
  const { symbols, diagnostics } = reading;
  const listed = directives.flatMap((each) => (each.name === "trivia" ? each.symbols : []));
  const entries = [...symbols.entries];
  for (const { symbol } of listed) {
    const entry = symbols.get(symbol);
    if (entry.kind !== "token" || entry.isTrivia) continue;
    entry.isTrivia = true;
    const notes = [{ message: "declared as trivia here", span: symbol.span }];
    const use =
      entry.firstUse ?? entries.find((each) => each.fallback?.to === entry)?.fallback?.span;
    const place = use ?? entry.fallback?.span;
    if (symbols.builtIn.includes(entry)) {
      const message = `%trivia cannot take ${symbol.value}, which stands for no text`;
      diagnostics.error("invalid-trivia", symbol.span, message);
    } else if (place) {
      const message = `${entry.name} is trivia, which the parser never sees`;
      diagnostics.error("invalid-trivia", place, message, {
        notes,
        fix: { message: "delete it here, or declare it with %token" },
      });
    }
  }
}
