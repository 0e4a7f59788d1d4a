import type { Expression } from "@tsbison/actions";
import { textOf, type Diagnostics } from "@tsbison/core";
import type { WithScanner } from "../subject.ts";

const MEANS_THE_END = /eo[fit]|end|null|none|done|stop|quit|exit/i;

/** Constants of the user's own that cannot be tokens. With a grammar, a string may spell one. */
export function checkOwnTokens(
  { returned, ofScanner: code, grammar }: WithScanner,
  diagnostics: Diagnostics,
): void {
  const declarations = code.helpers.flatMap(({ facts }) => facts?.declarations ?? []);
  const literalOf = (value: Expression | undefined): string | number | undefined => {
    if (value?.kind === "string") return value.text;
    if (value?.kind !== "name" && value?.kind !== "member") return undefined;
    const [owner, key] = value.kind === "name" ? [value.name, ""] : [value.object, value.name];
    return declarations.find(({ name }) => name === owner)?.literals?.get(key);
  };
  const literals = returned
    .filter(({ meaning }) => meaning.kind !== "token")
    .map((each) => ({
      ...each,
      literal: literalOf(each.statement?.values.find(({ span }) => span === each.span)),
    }));

  const zero = literals.find(
    ({ literal, rules, span }) =>
      literal === 0 && rules.length > 0 && !MEANS_THE_END.test(textOf(span).split(".").at(-1)!),
  );
  if (zero) {
    const message = `${textOf(zero.span)} is 0, which means the end of the input`;
    diagnostics.warn("zero-token", zero.span, message, {
      fix: { message: "number the tokens from 258, as in: enum Kind { FIRST = 258, SECOND }" },
    });
  }
  const word = literals.find(
    ({ literal }) => typeof literal === "string" && [...literal].length > 1,
  );
  if (word && !grammar) {
    const message = `a token is a number or one character, not ${JSON.stringify(word.literal)}`;
    diagnostics.warn("word-as-token", word.span, message, {
      fix: {
        message:
          "give the grammar that declares it, or return a member of a numeric enum, whose name is Kind[token]",
      },
    });
  }
}
