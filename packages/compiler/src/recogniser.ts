// With actions dropped, a scanner would return no token, and the pair would recognise nothing.
// So each action gives way to one that only returns its token and changes the start condition.
import { readEmbeddedCode, UserCode } from "@tsbison/actions";
import { Diagnostics, spanOf, type Span } from "@tsbison/core";
import { INVALID_TOKEN, type Grammar } from "@tsbison/grammar";
import type { EndOfFileRule, ScannerRule, ScannerSpec } from "@tsbison/lexer-spec";
import { ScannerEffects, type ScannerEffect } from "@tsbison/report";

export function withRecogniserActions(
  dropped: ScannerSpec,
  grammar: Grammar,
): { spec: ScannerSpec; code: UserCode } {
  const effects = new ScannerEffects(dropped, grammar);
  const file = { name: "<no actions>", text: "" };
  const spans = new Map<string, Span>();
  const spanFor = (text: string): Span => {
    if (!spans.has(text)) {
      spans.set(text, spanOf(file, file.text.length, file.text.length + text.length));
      file.text += `${text}\n`;
    }
    return spans.get(text)!;
  };
  const withAction = <Rule extends ScannerRule | EndOfFileRule>(rule: Rule): Rule => {
    const statements = effects.ofRule(rule).map((effect) => statementOf(effect, dropped, grammar));
    const text = statements.join(" ").trim();
    return text ? { ...rule, action: spanFor(text) } : rule;
  };
  // A token that a rule returns at the end would come for ever, without the C that stops it.
  const spec = { ...dropped, rules: dropped.rules.map(withAction), endOfFileRules: [] };
  const index = readEmbeddedCode({ spec }, new Diagnostics());
  return { spec, code: new UserCode({ grammar, spec }, index) };
}

function statementOf(effect: ScannerEffect, spec: ScannerSpec, { symbols }: Grammar): string {
  switch (effect.kind) {
    case "begin":
      return `yybegin(${effect.condition});`;
    case "push":
      return `yy_push_state(${effect.condition});`;
    case "pop":
      return "yy_pop_state();";
    case "more":
      return "yymore();";
    case "reject":
      return spec.settings.reject ? "yyreject();" : "";
    case "terminate":
      return "return 0;";
    case "less":
      return `yyless(${effect.length < 0 ? `yyleng - ${-effect.length}` : effect.length});`;
    case "returnCharacter":
      return "return yytext[0] ?? 0;";
    case "return":
      return `return ${symbols[effect.symbol ?? INVALID_TOKEN].code};`;
  }
}
