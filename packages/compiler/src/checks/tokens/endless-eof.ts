import { usesIn } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import { END_OF_INPUT, ERROR_TOKEN } from "@tsbison/grammar";
import { INITIAL } from "@tsbison/lexer-spec";
import type { WithPair } from "../subject.ts";
import { labelOf } from "./returned-tokens.ts";

/** An `<<EOF>>` rule runs again at each call, until it returns 0 or changes something. */
export function checkEndlessEof(
  { returned, spec, grammar, ofGrammar: grammarCode }: WithPair,
  diagnostics: Diagnostics,
): void {
  const mayStopEarly =
    usesIn(grammarCode.all).some(({ name }) => name === "YYACCEPT" || name === "YYABORT") ||
    grammarCode.actions.some(({ facts }) => !facts || facts.returns.length > 0);
  if (mayStopEarly) return;
  const used = new Set(grammar.rules.flatMap(({ rhs }) => rhs));
  for (const { meaning, piece, span, statement } of returned) {
    const rule = spec.endOfFileRules.find(({ action }) => action === piece.span);
    if (!rule || !statement || meaning.kind !== "token") continue;
    const { names, returns, neverCompletes } = piece.facts!;
    const onlyReports = names.every(
      (use) =>
        use.span.start === span.start ||
        /^(?:console|yyerror|yylineno|yylloc|yylval)$/.test(use.name),
    );
    const { symbol } = meaning;
    if (symbol.id === END_OF_INPUT || !onlyReports || returns.length > 1 || !neverCompletes)
      continue;
    // Without recovery, a token that no rule takes ends the parse with an error, as it is meant to.
    if (!used.has(symbol.id) && !used.has(ERROR_TOKEN)) continue;
    const name = labelOf(symbol);
    const isInitial = rule.conditions.includes(INITIAL);
    diagnostics.warn("endless-eof", span, `at the end of the input, ${name} is returned for ever`, {
      notes: [{ message: "the parser goes on asking for tokens until it gets token 0" }],
      fix: {
        message: isInitial
          ? `make it that token, with \`%token ${name} 0\`, or remove it: a parse ends at the end of the input anyway`
          : "call BEGIN(INITIAL) first, so that the next call ends the input",
      },
    });
  }
}
