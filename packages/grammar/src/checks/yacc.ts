import { textOf, type Span } from "@tsbison/core";
import { groupBy } from "../analysis.ts";
import type { Reading } from "../reading.ts";
import type { Token } from "../syntax/token.ts";
import type { GrammarTree } from "../syntax/tree.ts";

/** The directives of POSIX, and the few others that bison lets pass. */
const ALLOWED =
  /^%(?:[{?]|(?:token|type|left|right|nonassoc|prec|start|union|debug|locations|(?:lex-|parse-)?param)$)/;
const NAME_SYMBOLS = ["start", "prec", "destructor", "printer"];

/** `-Wyacc`: reports each form that POSIX yacc lacks. */
export function checkPosixYacc(tree: GrammarTree, { symbols, diagnostics }: Reading): void {
  const lacks = (span: Span, what: string): void =>
    diagnostics.warn("not-yacc", span, `POSIX Yacc does not support ${what}`);
  const checkLiteral = (token: Token | undefined): void => {
    if (token?.kind === "string") lacks(token.span, "string literals");
    if (token?.kind === "number" && /x/i.test(token.value)) {
      lacks(token.span, "hexadecimal literals");
    }
  };

  const directives = [...tree.directives, ...tree.alternatives.flatMap((rule) => rule.directives)];
  for (const { name, keyword, operands, symbols: listed } of directives) {
    if (!ALLOWED.test(keyword.value)) lacks(keyword.span, keyword.value);
    operands.forEach(checkLiteral);
    for (const { symbol, number, alias } of listed) {
      [symbol, number, alias].forEach(checkLiteral);
      if (name === "type" && symbols.get(symbol).kind === "token") {
        diagnostics.warn("not-yacc", symbol.span, "POSIX Yacc reserves %type to nonterminals", {
          fix: { message: `give ${textOf(symbol.span)} its type with %token` },
        });
      }
    }
  }
  for (const { name } of tree.definitions) lacks(name.span, "%rule");
  for (const { node } of tree.alternatives) if (node) lacks(node.span, "labels");
  for (const { token, tag, form } of tree.alternatives.flatMap(({ elements }) => elements)) {
    if (form) lacks(token.span, "shorthand");
    checkLiteral(token);
    if (tag) lacks(tag.span, "typed midrule actions");
  }
  const mentions = [
    ...directives.flatMap(({ symbols }) => symbols.map(({ symbol }) => symbol)),
    ...directives.flatMap(({ name, operands }) => (NAME_SYMBOLS.includes(name) ? operands : [])),
    ...tree.alternatives.flatMap(({ lhs, elements }) =>
      [lhs, ...elements].map(({ token }) => token),
    ),
  ].filter(({ kind, value }) => kind === "name" && value.includes("-"));
  mentions.sort((a, b) => a.span.start - b.span.start);
  for (const [name, [{ span }]] of groupBy(mentions, ({ value }) => value)) {
    diagnostics.warn("not-yacc", span, `POSIX Yacc forbids dashes in symbol names: ${name}`);
  }
}
