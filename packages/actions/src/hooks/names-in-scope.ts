import type { Files } from "../files/pieces.ts";
import type { UserCode } from "../files/user-code.ts";
import { EXPORTS_IN_SCOPE, HOOKS, isPrefixable, type Hook } from "./hooks.ts";
import { SYMBOL_NAMES } from "./symbol-names.ts";

/** What the code of a grammar with labels may call with no import. */
export const TREE_FUNCTIONS: readonly string[] = ["children", "walk"];

/** Whether these files have what the hook works on. */
export function isAvailable(hook: Hook, { grammar, spec }: Files): boolean {
  if (hook.owner === "parser") return !!grammar;
  const needsScanner = hook.owner === "scanner" ? !hook.isOfAnyLexer : hook.needsScanner;
  return !needsScanner || !!spec;
}

/** `calclval` under the prefix `calc` is `yylval`. Any other name stays as it is. */
export function unprefixed(name: string, files: Files): string {
  const spellings = prefixesOf(files)
    .filter((prefix) => name.startsWith(prefix))
    .map((prefix) => `yy${name.slice(prefix.length)}`);
  return spellings.find(isPrefixable) ?? name;
}

/** What the code of these files may use without declaring it. */
export function namesInScope(user: UserCode): Set<string> {
  const { grammar, spec, tokens } = user;
  const names = [
    ...[...HOOKS].flatMap(([name, hook]) => (isAvailable(hook, user) ? name : [])),
    ...EXPORTS_IN_SCOPE.either,
    ...(grammar && spec ? EXPORTS_IN_SCOPE.pair : []),
    ...(spec ? [...EXPORTS_IN_SCOPE.scanner, "EOF"] : []),
    ...(grammar ? [...EXPORTS_IN_SCOPE.grammar, "yyo", "yyoutput"] : []),
    ...(grammar ? SYMBOL_NAMES : []),
    ...(grammar?.shorthand?.labels.length ? TREE_FUNCTIONS : []),
    "yyerror",
  ];
  const stems = names.filter(isPrefixable).map((name) => name.slice("yy".length));
  return new Set([
    ...names,
    ...prefixesOf(user).flatMap((prefix) => stems.map((stem) => prefix + stem)),
    ...tokens.byName.keys(),
    ...user.symbolKinds.keys(),
    ...(spec?.conditions.map(({ name }) => name) ?? []),
  ]);
}

function prefixesOf({ grammar, spec }: Files): string[] {
  return [grammar, spec].flatMap((file) => file?.settings.prefix || []);
}
