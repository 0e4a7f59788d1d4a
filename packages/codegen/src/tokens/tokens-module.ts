import type { TokenInfo } from "@tsbison/actions";
import { textOf } from "@tsbison/core";
import { INVALID_TOKEN, type Grammar } from "@tsbison/grammar";
import { code, data, join, literal, propertyKey, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { typeUnit, valueUnit, type Unit } from "../link/units.ts";
import { rewriteType } from "../rewrite/rewrite-code.ts";
import { arrayOf, listUnit } from "../tables/table-units.ts";

/** What the runtime's shared/generated.ts declares. */
export function tokenUnits(context: Context): Unit[] {
  const { grammar, tokens } = context;
  const value = grammar ? valueDeclaration(grammar, context) : "type Value = any;";
  const numbers = (): string[] => tokens.all.map((token) => String(token.code));
  const names = (): Code => arrayOf(tokens.all.map(({ symbol }) => literal(symbol.messageName)));
  const ascii = (): number[] =>
    Array.from({ length: 128 }, (_, code) => tokens.codeOfString(String.fromCharCode(code))!);
  return [
    valueUnit("Token", () => tokenObject(context)),
    typeUnit("Value", () => value, "The type of `yylval`."),
    valueUnit(
      "yytokenNumbers",
      () => code`const yytokenNumbers: readonly number[] = ${arrayOf(numbers())};`,
      "The number and the name of each token, in the order of the `.output` file's symbols.",
    ),
    valueUnit("yysymbolNames", () => code`const yysymbolNames: readonly string[] = ${names()};`),
    listUnit("yyasciiTokens", ascii, "The token for each ASCII character."),
    valueUnit("yyspelledTokens", () => spelledTokens(context)),
    ...valueAccess(context),
  ];
}

function tokenObject({ tokens }: Context): Code {
  const entries = [...tokens.byName].sort(([, a], [, b]) => a.code - b.code);
  const key = (name: string): Code =>
    name === "__proto__" ? data('["__proto__"]') : propertyKey(name);
  const lines = (end: string): Code =>
    entries.map(([name, token]) => code`  ${key(name)}: ${token.code}${end}\n`);
  return code`const Token: {\n${lines(";")}} = {\n${lines(",")}};`;
}

function spelledTokens({ tokens }: Context): Code {
  const others = [...tokens.bySpelling].filter(([text]) => text.length > 1 || text > "\x7f");
  const entries = others.map(([text, token]) => `[${literal(text).text}, ${token.code}]`);
  return code`const yyspelledTokens: ReadonlyMap<string, number> = new Map(${arrayOf(entries)});`;
}

function valueDeclaration(grammar: Grammar, context: Context): Code {
  if (grammar.code.union) {
    const members = grammar.code.union.map(
      ({ name, type }) => code`  ${propertyKey(name)}: ${rewriteType(type, "tokens", context)};\n`,
    );
    return code`interface Value {\n${members}}`;
  }
  if (!grammar.isTyped) return "type Value = any;";
  const { valueType } = grammar.settings;
  const tags = context.tokens.all.flatMap((token) => token.valueType?.type ?? []);
  const types = new Map([...tags, ...(valueType ? [valueType] : [])].map((t) => [textOf(t), t]));
  const written = [...types.values()].map((type) => rewriteType(type, "tokens", context));
  if (!valueType && !types.has("string")) written.push("string");
  return code`type Value = ${join(written, " | ")};`;
}

function valueAccess({ tokens, grammar }: Context): Unit[] {
  const real = tokens.all.filter(({ symbol }) => symbol.id > INVALID_TOKEN);
  const members = grammar?.code.union?.map(({ name }) => name) ?? [];
  const byMember = (result: (member: string) => Code): [TokenInfo[], Code][] =>
    members.map((member) => [
      real.filter(({ valueType }) => valueType?.unionMember === member),
      result(member),
    ]);
  const emptyMembers = members.map((name) => code`${propertyKey(name)}: undefined`);
  return [
    valueUnit(
      "yycarriesText",
      () =>
        tokenSwitch(
          "yycarriesText(token: number): boolean",
          [[real.filter((token) => !token.carriesText), "false"]],
          "true",
        ),
      "Whether a token's value is its text when its action assigns none.",
    ),
    valueUnit("yymemberOf", () =>
      tokenSwitch("yymemberOf(token: number): string | undefined", byMember(literal), "undefined"),
    ),
    valueUnit("yyreadMember", () =>
      tokenSwitch(
        "yyreadMember(union: Value, token: number): unknown",
        byMember((member) => code`union[${literal(member)}]`),
        "union",
      ),
    ),
    valueUnit(
      "yynewUnion",
      () =>
        code`function yynewUnion(): Value {\n  return { ${join(emptyMembers, ", ")} } as unknown as Value;\n}`,
    ),
  ];
}

function tokenSwitch(signature: string, results: [TokenInfo[], Code][], otherwise: string): Code {
  const cases = results.flatMap(([tokens, result]) => {
    const labels = tokens.map((token) => `    case ${token.code}:\n`);
    return labels.length > 0 ? [code`${labels}      return ${result};\n`] : [];
  });
  return code`function ${signature} {
  switch (token) {\n${cases}    default:\n      return ${otherwise};\n  }\n}`;
}
