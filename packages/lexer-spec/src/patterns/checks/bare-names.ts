import { textOf } from "@tsbison/core";
import { joinSpans } from "../../cursor.ts";
import { replace } from "../../reporter.ts";
import type { Definition, PatternContext, Token } from "../syntax.ts";
import { written } from "./token-facts.ts";

/** `DIGIT+` and `"{DIGIT}"` for `{DIGIT}`. */
export function checkBareNames(tokens: readonly Token[], context: PatternContext): void {
  for (let at = 0; at < tokens.length; at++) {
    checkQuotedName(tokens[at], context);
    if (!/^\w$/.test(written(tokens[at]))) continue;
    const first = tokens[at];
    while (/^\w$/.test(written(tokens.at(at + 1)))) at++;
    const span = joinSpans(first.span, tokens[at].span);
    const name = textOf(span);
    const definition = context.definitions.get(name);
    if (!definition || spellsItsName(definition)) continue;
    if (span.start >= definition.body.start && span.end <= definition.body.end) continue;
    // One letter is often meant, as in C's L?"text" beside a definition of L.
    const isRepeated = /^[+*]$/.test(written(tokens.at(at + 1)));
    if (name.length === 1 && !isRepeated && tokens.length > 1) continue;
    const letters = name.length === 1 ? "that letter" : `those ${name.length} characters`;
    context.report.warn("bare-name", span, `${name} matches ${letters}, not the definition`, {
      notes: [{ message: `${name} is defined here`, span: definition.nameSpan }],
      ...replace(
        span,
        `{${name}}`,
        `write {${name}} for the definition, or "${name}" for the text`,
      ),
    });
  }
}

function checkQuotedName(token: Token, { definitions, report }: PatternContext): void {
  const name = /^"\{([\w-]+)\}"$/.exec(written(token))?.[1];
  if (name === undefined || !definitions.has(name)) return;
  const message = `a definition is not expanded inside quotes, so this matches the text {${name}}`;
  report.warn("quoted-name", token.span, message, replace(token.span, `{${name}}`));
}

/** As `END "END"` and `E [eE]` do, where the name and the definition match the same text. */
function spellsItsName({ name, body }: Definition): boolean {
  const letters = textOf(body).replace(/\[(\w)\1\]/gi, "$1");
  return (
    letters.replace(/^"(.*)"$/, "$1") === name ||
    (letters !== textOf(body) && letters.toUpperCase() === name.toUpperCase())
  );
}
