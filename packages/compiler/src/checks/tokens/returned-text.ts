import { textOf, type Diagnostics, type Fix, type Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { quoteText, shortestTexts, type Dfa } from "@tsbison/lexer-spec";
import { rewrite } from "../fixes.ts";
import { nameInCode, stateAfter, type Returned } from "./returned-tokens.ts";

const CONVERTED_TEXT = /^(?:(?:Number|BigInt|parseInt|parseFloat)\(yytext(?:, ?\d+)?\)|\+yytext)$/;
const ONE_CHARACTER = { message: "only a string of one character stands for a token" };

/** An action returns the kind of a token. Its text and its value travel apart from that. */
export function checkReturnedText(
  returned: readonly Returned[],
  grammar: Grammar,
  dfa: Dfa | undefined,
  diagnostics: Diagnostics,
): void {
  for (const each of returned) {
    const { meaning, span, statement } = each;
    if (meaning.kind === "strange" && [...meaning.text].length !== 1) {
      diagnostics.error(span, `${textOf(span)} is a string, not a token`, {
        notes: [ONE_CHARACTER],
        fix: nameTheToken(meaning.text, span, grammar),
      });
    } else if (meaning.kind === "text" && dfa) {
      checkLongText(each, dfa, diagnostics);
    } else if (statement && CONVERTED_TEXT.test(textOf(span))) {
      diagnostics.warn("returned-text", span, "this returns the token's value, not the token", {
        fix: { message: `write yylval = ${textOf(span)}; and return the token's name` },
      });
    }
  }
}

function nameTheToken(text: string, span: Span, grammar: Grammar): Fix {
  const tokens = grammar.symbols.slice(0, grammar.tokenCount);
  const meant = tokens.find(({ identifier, alias }) => identifier === text || alias === text);
  const name = meant && nameInCode(meant, grammar);
  if (name) return rewrite(span, name, "return the token's name, without quotes");
  const declaration = /^[A-Z_]\w*$/.test(text) ? text : `NAME ${JSON.stringify(text)}`;
  return { message: `declare \`%token ${declaration}\` in the grammar, and return that name` };
}

/** Only an action that returns `yytext` whatever it holds is judged. */
function checkLongText({ span, piece, rules }: Returned, dfa: Dfa, diagnostics: Diagnostics): void {
  const plain = rules.filter(({ trailing }) => !trailing).map(({ number }) => number);
  if (piece.facts!.returns.length > 1 || !piece.facts!.neverCompletes) return;
  const { states, textTo } = shortestTexts(dfa);
  const isWon = (state: number): boolean => plain.includes(dfa.accepts[state]);
  const [long] = states.filter(isWon).flatMap((state) => {
    const text = textTo(state);
    if ([...text].length !== 1) return text || [];
    return isWon(stateAfter(state, text.codePointAt(0)!, dfa)) ? text + text : [];
  });
  if (long === undefined) return;
  const message = `this returns ${quoteText(long, dfa.alphabet)}, which is text, not a token`;
  diagnostics.warn("returned-text", span, message, {
    notes: [ONE_CHARACTER],
    fix: { message: "give such text a rule of its own that returns a named token" },
  });
}
