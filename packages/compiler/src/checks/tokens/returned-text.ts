import { operationOf, type Expression } from "@tsbison/actions";
import { nearestName, textOf, type Diagnostics, type Fix, type Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { quoteText, shortestTexts, type Dfa } from "@tsbison/lexer-spec";
import { didYouMean } from "../fixes.ts";
import type { WithPair } from "../subject.ts";
import { winsText, type Returned } from "./returned-tokens.ts";

const CONVERTERS = ["Number", "BigInt", "parseInt", "parseFloat"];
const SPELLING = {
  message: "a string stands for the token that has it as its character, alias or name",
};

/** An action returns the kind of a token. Its text and its value travel apart from that. */
export function checkReturnedText(
  { returned, grammar, user: { tokens }, dfa }: WithPair,
  diagnostics: Diagnostics,
): void {
  const spellings = new Set(tokens.bySpelling.keys());
  for (const each of returned) {
    const { meaning, span, statement } = each;
    if (meaning.kind === "strange" && [...meaning.text].length !== 1) {
      diagnostics.error("undeclared-token", span, `the grammar declares no token ${textOf(span)}`, {
        notes: [SPELLING],
        fix: nameTheToken(meaning.text, span, grammar, spellings),
      });
    } else if (meaning.kind === "text" && dfa) {
      checkLongText(each, spellings, dfa, diagnostics);
    } else if (
      statement &&
      statement.values.some((value) => value.span === span && convertsText(value))
    ) {
      diagnostics.warn("returned-value", span, "this returns the token's value, not the token", {
        fix: { message: `write yylval = ${textOf(span)}; and return the token's name` },
      });
    }
  }
}

/** `Number(yytext)`, `+yytext` and their kin. */
function convertsText(value: Expression): boolean {
  const { operator, operands = [] } = operationOf(value) ?? {};
  const [first, second] = operands.map((each) => (each.kind === "name" ? each.name : ""));
  if (operator === "+") return operands.length === 1 && first === "yytext";
  return operator === "()" && CONVERTERS.includes(first) && second === "yytext";
}

function nameTheToken(text: string, span: Span, grammar: Grammar, spellings: Set<string>): Fix {
  const near = nearestName(text, spellings);
  if (near) return didYouMean(span, JSON.stringify(near));
  const declaration = /^[A-Z_]\w*$/.test(text) ? text : JSON.stringify(text);
  return {
    message: `declare it in ${grammar.file.name}, as in: %token ${text === declaration ? "" : "NAME "}${declaration}`,
  };
}

/** Only an action that returns `yytext` whatever it holds is judged. */
function checkLongText(
  { span, piece, rules }: Returned,
  spellings: Set<string>,
  dfa: Dfa,
  diagnostics: Diagnostics,
): void {
  if (piece.facts!.returns.length > 1 || !piece.facts!.neverCompletes) return;
  const plain = rules.filter(({ trailing }) => !trailing);
  const { states, textTo } = shortestTexts(dfa);
  const strange = states
    .filter((state) => plain.some(({ number }) => number === dfa.accepts[state]))
    .map(textTo)
    .flatMap((text) => [text, text + text])
    .find(
      (text) =>
        [...text].length > 1 &&
        !spellings.has(text) &&
        plain.some((rule) => winsText(rule, text, dfa)),
    );
  if (strange === undefined) return;
  const message = `this returns ${quoteText(strange, dfa.alphabet)}, which stands for no token`;
  diagnostics.warn("returned-text", span, message, {
    notes: [SPELLING],
    fix: { message: "return a token's name; its text goes with it as its value" },
  });
}
