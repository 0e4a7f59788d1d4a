import type { Span } from "@tsbison/core";
import type { Dfa, ScannerSpec } from "@tsbison/lexer-spec";
import { code, data, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { typeUnit } from "../link/units.ts";
import { moduleCode, type ModuleDraft } from "../module-draft.ts";
import { paramsUnit } from "../parameters.ts";
import { rewriteType } from "../rewrite/rewrite-code.ts";
import { listUnit, numberUnit } from "../tables/table-units.ts";
import { echoesUnmatched, scannerSetUp, specialRules } from "./scanner-actions.ts";
import { canOvershoot, dfaUnits } from "./scanner-tables.ts";
import { ECHO, RUN, shortcutOf } from "./shortcuts.ts";

const PUBLIC = `createScanner Scanner ScannedToken Source Output Options Params MatchStep yylex
  yyrestart yyopen yyscanner yyset_in yyset_out`.split(/\s+/);

export function draftScanner(spec: ScannerSpec, dfa: Dfa, context: Context): ModuleDraft {
  const { settings, code: written } = spec;
  const numbers = specialRules(spec);
  const shortcuts = shortcutsOf(spec, context);
  noteFeatures(spec, dfa, shortcuts, context);
  const extra = written.extraType ? rewriteType(written.extraType, "scanner", context) : "any";
  const endRules = (): number[] =>
    spec.conditions.map(({ id }) => {
      const index = spec.endOfFileRules.findIndex(({ conditions }) => conditions.includes(id));
      return index < 0 ? numbers.end : numbers.firstEof + index;
    });
  const ownMain = context.user.find("scanner", "main", false);
  const inModule = (spans: readonly Span[]): Code => moduleCode(spans, "scanner", context);
  return {
    kind: "scanner",
    top: inModule(written.top),
    units: [
      paramsUnit("scanner", context),
      typeUnit("YYExtra", () => code`type YYExtra = ${extra};`),
      ...dfaUnits(dfa, spec),
      numberUnit("yydefaultRule", numbers.default),
      numberUnit("yyterminateRule", numbers.end),
      listUnit("yyendRules", endRules, "Each start condition's action at the end of the input."),
      listUnit(
        "yyshortcuts",
        () => shortcuts,
        "For each rule whose action only returns a token, that token; YYSKIP, YYECHO; or else 0.",
      ),
    ],
    body: [
      inModule(written.prologue),
      "\n",
      scannerSetUp(spec, dfa, context),
      inModule(written.epilogue),
      settings.main
        ? ["\nyyrunAsProgram(import.meta, ", ownMain ? data("main") : "main", ");\n"]
        : "",
    ],
    publicNames: [
      ...PUBLIC,
      ...(settings.bytes ? ["yydecode"] : []),
      ...(settings.main && !ownMain ? ["main"] : []),
    ],
    prefix: settings.prefix,
  };
}

function shortcutsOf(spec: ScannerSpec, context: Context): number[] {
  const { userAction, postAction } = spec.code;
  const shortcuts = [
    RUN,
    ...spec.rules.map((rule) => shortcutOf(rule.action, context)),
    echoesUnmatched(spec, context) ? ECHO : RUN,
    RUN,
    ...spec.endOfFileRules.map(() => RUN),
  ];
  if (userAction || postAction) return shortcuts.fill(RUN);
  // A trace must come out between the pieces of text that are echoed.
  return spec.settings.debug ? shortcuts.map((each) => (each === ECHO ? RUN : each)) : shortcuts;
}

function noteFeatures(
  spec: ScannerSpec,
  dfa: Dfa,
  shortcuts: number[],
  { features }: Context,
): void {
  const { settings, rules, code: written } = spec;
  const hasTrailing = rules.some((rule) => rule.trailing);
  features.add("scanner");
  if (spec.conditions.length > 1) features.add("conditions");
  if (canOvershoot(dfa)) features.add("overshoots");
  if (dfa.alphabet.rangeStarts.at(-1)! > 128) features.add("wideClasses");
  if (settings.bytes) features.add("bytes").add("keepsCarriageReturns");
  if (settings.namesCarriageReturn) features.add("keepsCarriageReturns");
  if (settings.debug) features.add("scannerTrace");
  if (rules.some((rule) => rule.atLineStart)) features.add("anchors");
  if (hasTrailing) features.add("trailingContext").add("stalls");
  if (spec.endOfFileRules.length > 0) features.add("endRules");
  if (shortcuts.includes(ECHO)) features.add("echo");
  if (written.onEntry.length > 0) features.add("entryCode");
  if (written.userInit) features.add("userInit");
}
