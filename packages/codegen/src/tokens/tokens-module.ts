import type { TokenInfo } from "@tsbison/actions";
import { textOf } from "@tsbison/core";
import { INVALID_TOKEN, type Grammar } from "@tsbison/grammar";
import { code, global, join, labelled, literal, propertyKey, unit, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { declaration, value, type Supplies } from "../link/units.ts";
import { idsOf, moduleCode, type ModuleDraft } from "../module-draft.ts";
import { rewriteType } from "../rewrite/rewrite-code.ts";
import { arrayOf, sparseListOf } from "../tables/lists.ts";

const VALUE = unit("shared/Value");

export function draftTokens(grammar: Grammar, context: Context): ModuleDraft {
  return {
    kind: "tokens",
    top: "",
    supplies: {},
    body: moduleCode(grammar.code.shared, "tokens", context),
    exports: idsOf("shared", "Token tokenName"),
    prefix: "yy",
  };
}

/** What the runtime's shared/ declares. With no grammar it goes into the scanner's module. */
export function tokenSupplies(context: Context): Supplies {
  const { grammar, tokens } = context;
  const valueType = grammar ? valueDeclaration(grammar, context) : code`type ${VALUE} = any;`;
  const ascii = (): Code => {
    const characters = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
    const numbers = characters.map((each) => tokens.codeOfString(each)!);
    return sparseListOf(numbers, tokens.all[INVALID_TOKEN].code, (at) => literal(characters[at]));
  };
  const names = (): string[] => tokens.all.map(({ symbol }) => literal(symbol.messageName));
  return {
    "shared/Token": declaration(() => tokenObject(context)),
    "shared/Value": declaration(() => valueType),
    "shared/yytokenNumbers": value(() => arrayOf(tokens.all.map((token) => String(token.code)))),
    "shared/yysymbolNames": value(() => arrayOf(names())),
    "shared/yyasciiTokens": value(ascii),
    "shared/yyspelledTokens": value(() => spelledTokens(context)),
    ...valueAccess(context),
  };
}

function tokenObject({ tokens }: Context): Code {
  const entries = [...tokens.byName].sort(([, a], [, b]) => a.code - b.code);
  const key = (name: string): string =>
    name === "__proto__" ? '["__proto__"]' : propertyKey(name);
  const lines = (end: string): Code =>
    entries.map(([name, token]) => `  ${key(name)}: ${token.code}${end}\n`);
  return code`const ${unit("shared/Token")}: {\n${lines(";")}} = {\n${lines(",")}};`;
}

function spelledTokens({ tokens }: Context): Code {
  const others = [...tokens.bySpelling].filter(([text]) => text.length > 1 || text > "\x7f");
  const entries = others.map(([text, token]) => `[${literal(text)}, ${token.code}]`);
  return code`new ${global("Map")}(${arrayOf(entries)})`;
}

function valueDeclaration(grammar: Grammar, context: Context): Code {
  if (grammar.code.union) {
    const members = grammar.code.union.map(
      ({ name, type }) => code`  ${propertyKey(name)}: ${rewriteType(type, "tokens", context)};\n`,
    );
    return code`interface ${VALUE} {\n${members}}`;
  }
  if (!grammar.isTyped) return code`type ${VALUE} = any;`;
  const { valueType } = grammar.settings;
  const tags = context.tokens.all.flatMap((token) => token.valueType?.type ?? []);
  const types = new Map([...tags, ...(valueType ? [valueType] : [])].map((t) => [textOf(t), t]));
  const written = [...types.values()].map((type) => rewriteType(type, "tokens", context));
  if (!valueType && !types.has("string")) written.push("string");
  return code`type ${VALUE} = ${join(written, " | ")};`;
}

function valueAccess({ tokens, grammar }: Context): Supplies {
  const real = tokens.all.filter(({ symbol }) => symbol.id > INVALID_TOKEN);
  const members = grammar?.code.union?.map(({ name }) => name) ?? [];
  const byMember = (result: (member: string) => string): [TokenInfo[], string][] =>
    members.map((member) => [
      real.filter(({ valueType }) => valueType?.unionMember === member),
      result(member),
    ]);
  const empty = members.map((name) => `${propertyKey(name)}: undefined`).join(", ");
  // A token that the grammar lacks has `api.value.type` too.
  const isText = tokens.all[INVALID_TOKEN]?.carriesText ?? true;
  return {
    ...tokenSwitch("yycarriesText", "(token: number): boolean", String(isText), [
      [real.filter((token) => token.carriesText !== isText), String(!isText)],
    ]),
    ...tokenSwitch(
      "yymemberOf",
      "(token: number): string | undefined",
      "undefined",
      byMember(literal),
    ),
    ...tokenSwitch(
      "yyreadMember",
      code`(union: ${VALUE}, token: number): unknown`,
      "union",
      byMember((member) => `union[${literal(member)}]`),
    ),
    "shared/yynewUnion": declaration(
      () => code`function ${unit("shared/yynewUnion")}(): ${VALUE} {
  return { ${empty} } as unknown as ${VALUE};\n}`,
    ),
  };
}

function tokenSwitch(
  name: string,
  signature: Code,
  otherwise: string,
  results: [TokenInfo[], string][],
): Supplies {
  const cases = (): Code =>
    results.flatMap(([tokens, result]) => {
      const labels = tokens.map(({ code, symbol }) => `    case ${labelled(code, symbol.name)}:\n`);
      return labels.length > 0 ? [code`${labels}      return ${result};\n`] : [];
    });
  const id = `shared/${name}`;
  const write = (): Code => code`function ${unit(id)}${signature} {
  switch (token) {\n${cases()}    default:\n      return ${otherwise};\n  }\n}`;
  return { [id]: declaration(write) };
}
