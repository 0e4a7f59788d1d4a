import type { Span } from "@tsbison/core";
import { END_OF_INPUT, ERROR_TOKEN, type Grammar } from "@tsbison/grammar";
import type { ParseTables } from "@tsbison/lalr";
import { code, data, literal, propertyKey, type Code } from "../code.ts";
import { userFunction, type Context } from "../context.ts";
import { typeUnit, valueUnit, type Unit } from "../link/units.ts";
import { moduleCode, type ModuleDraft } from "../module-draft.ts";
import { paramsUnit } from "../parameters.ts";
import { valueTypeOf } from "./action-body.ts";
import { parserSetUp } from "./parser-actions.ts";
import { parserTableUnits } from "./parser-tables.ts";

const PUBLIC = `parse tryParse createParser yyparse yyreportsErrors Result Results Options Params
  Outcome PushParser Step TokenSource ParseError Problem Location formatProblem`.split(/\s+/);

export function draftParser(grammar: Grammar, tables: ParseTables, context: Context): ModuleDraft {
  const { code: written, settings } = grammar;
  noteFeatures(grammar, context);
  const inModule = (spans: readonly Span[]): Code => moduleCode(spans, "parser", context);
  const isCustom = settings.parseError === "custom";
  const reportsErrors = Boolean(
    userFunction(context, "parser", "error") ??
    (isCustom && userFunction(context, "parser", "report_syntax_error")),
  );
  return {
    kind: "parser",
    top: inModule(written.top),
    units: [
      paramsUnit("parser", context),
      ...typeUnits(grammar, context),
      valueUnit(
        "yyreportsErrors",
        () => `const yyreportsErrors: boolean = ${reportsErrors};`,
        "Whether the grammar or the scanner has a function of its own that is told of errors.",
      ),
      ...ownLexerUnit(context),
      ...parserTableUnits(grammar, tables, context),
    ],
    body: [
      inModule(written.prologue),
      "\n",
      parserSetUp(grammar, context),
      inModule(written.epilogue ? [written.epilogue] : []),
    ],
    publicNames: PUBLIC,
    prefix: settings.prefix,
  };
}

function noteFeatures(
  { settings, code, starts, rules, tokenCount }: Grammar,
  { features, spec }: Context,
): void {
  features.add("grammar");
  if (!spec) features.add("filenames");
  if (code.union) features.add("union");
  if (settings.locations) features.add("locations");
  if (tokenCount > 14) features.add("manyTokens");
  if (settings.lac) features.add("lac");
  if (settings.trace) features.add("parserTrace");
  if (starts.length > 1) features.add("severalStarts");
  // Each start symbol has a rule of our own, which ends in the end of input.
  for (const { rhs } of rules.slice(starts.length)) {
    if (rhs.includes(ERROR_TOKEN)) features.add("recovers");
    if (rhs.includes(END_OF_INPUT)) features.add("rereads");
    if (rhs.length === 0 || (rhs.length === 1 && rhs[0] >= tokenCount)) {
      features.add("reducesInPlace");
    }
  }
  if (settings.parseError === "simple") features.add("simpleMessages");
  else if (/^(?:detailed|verbose)$/.test(settings.parseError ?? "")) features.add("bisonMessages");
  else features.add("ownMessages");
}

function typeUnits(grammar: Grammar, context: Context): Unit[] {
  const starts = grammar.starts.map(({ symbol }) => grammar.symbols[symbol]);
  const results = starts.map(({ id, name, valueType }) => {
    const type = grammar.isTyped && !valueType ? "unknown" : valueTypeOf(id, context);
    return code`  ${propertyKey(name)}: ${type};\n`;
  });
  const input = context.spec ? "Source | Scanner | TokenSource" : "TokenSource";
  const scannerOptions = context.spec
    ? "yyout?: Output | undefined;\n  extra?: YYExtra | undefined;\n  maxIncludeDepth?: number | undefined;"
    : "yyout?: { write(text: string): unknown } | undefined;";
  return [
    typeUnit(
      "Results",
      () => code`interface Results {\n${results}}`,
      "The value of each start symbol.",
    ),
    typeUnit("YYFirstStart", () => code`type YYFirstStart = ${literal(starts[0].name)};`),
    typeUnit("YYInput", () => `type YYInput = ${input};`),
    typeUnit("YYScannerOptions", () => `interface YYScannerOptions {\n  ${scannerOptions}\n}`),
  ];
}

function ownLexerUnit(context: Context): Unit[] {
  const own = !context.spec && userFunction(context, "parser", "lex");
  if (!own || own.declaration.isLocal) return [];
  const { name, declaration } = own;
  context.features.add("ownLexer");
  if (declaration.module !== "parser") {
    const exportedAs = declaration.isExported ? name : undefined;
    context.exchange.share({
      from: "tokens",
      to: "parser",
      local: name,
      isType: false,
      exportedAs,
    });
  }
  const unit = code`function yycallOwnLexer(): number | string {\n  return ${data(name)}();\n}`;
  return [valueUnit("yycallOwnLexer", () => unit)];
}
