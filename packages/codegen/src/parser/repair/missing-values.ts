import type { NameUse } from "@tsbison/actions";
import type { Grammar } from "@tsbison/grammar";
import { code, comment, standingFor, type Code } from "../../code.ts";
import type { Context } from "../../context.ts";
import { rewriteCode } from "../../rewrite/rewrite-code.ts";
import { ofParser, YYLOCATION } from "../../runtime-names.ts";
import { valueTypeOf } from "../action-body.ts";
import { insertionsOf, type Insertion } from "./insertions.ts";

/** The statement that says what value each inserted token has. */
export function missingValues(grammar: Grammar, context: Context): Code {
  const cases = insertionsOf(grammar, context).map((insertion) => {
    const { symbol } = insertion;
    if (insertion.lacksValue && grammar.settings.repairs) warnOfNoValue(insertion, context);
    const body = bodyOf(insertion, context);
    return body
      ? code`${comment("      ", `Symbol ${symbol.name}`)}      case ${symbol.id}:${body}\n`
      : "";
  });
  return code`  ${ofParser("missing")} = (yysymbol, ${YYLOCATION}) => {
    void ${YYLOCATION};
    switch (yysymbol) {\n${cases}      default:\n        return undefined;\n    }\n  };\n`;
}

function bodyOf({ symbol, defaultValue }: Insertion, context: Context): Code | undefined {
  const { missing } = symbol;
  if (!missing) return defaultValue && `\n        return ${defaultValue};`;
  const locations = new Set(missing.references.map(({ span }) => span.start));
  const bound = ({ span }: NameUse): Code | undefined =>
    locations.has(span.start) ? YYLOCATION : undefined;
  const value = rewriteCode(missing.code, { module: "parser", level: "instance", bound }, context);
  const typed = standingFor(missing.code, code`const yyvalue: ${valueTypeOf(symbol.id, context)}`);
  return code` {\n        ${typed} = (${value}\n        );\n        return yyvalue;\n      }`;
}

function warnOfNoValue({ symbol }: Insertion, { diagnostics }: Context): void {
  const name = symbol.identifier ?? symbol.name;
  diagnostics.warn("missing-value", symbol.span, `a repair can make no value for ${name}`, {
    notes: [
      { message: "so it is inserted only where nothing else can end the input, as undefined" },
    ],
    fix: { message: `give it one: %missing { VALUE } ${name}` },
  });
}
