import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import { TokenTable } from "../tokens/token-table.ts";
import { EXPORTS_IN_SCOPE, HOOKS, JUMPS } from "./hooks.ts";
import { PREFIXED } from "./rewrite-code.ts";
import { OF_ANY_LEXER } from "./rewrite-hooks.ts";

/** What the code of these files may use without declaring it. */
export function namesInScope(grammar?: Grammar, spec?: ScannerSpec): Set<string> {
  const exists = { scanner: !!spec, parser: !!grammar, none: true };
  const names = [
    ...[...HOOKS, ...JUMPS].flatMap(([name, { owner }]) => (exists[owner] ? name : [])),
    ...OF_ANY_LEXER,
    ...EXPORTS_IN_SCOPE.either,
    ...(spec ? [...EXPORTS_IN_SCOPE.scanner, "EOF"] : []),
    ...(grammar ? [...EXPORTS_IN_SCOPE.grammar, "yyo", "yyoutput"] : []),
    "yyerror",
  ];
  const stems = names.map((name) => name.replace(/^yy/, "")).filter((stem) => PREFIXED.test(stem));
  const prefixes = [grammar, spec].flatMap((file) => file?.settings.prefix ?? []);
  return new Set([
    ...names,
    ...prefixes.flatMap((prefix) => stems.map((stem) => prefix + stem)),
    ...new TokenTable(grammar).byName.keys(),
    ...(spec?.conditions.map(({ name }) => name) ?? []),
  ]);
}
