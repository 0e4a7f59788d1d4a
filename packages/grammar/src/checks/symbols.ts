import { nearestName, positionAt, spanOf, type Edit, type Fix } from "@tsbison/core";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { Reading } from "../reading.ts";
import { library } from "../shorthand/library.ts";
import { endOf } from "../syntax/token.ts";
import type { GrammarTree } from "../syntax/tree.ts";

const EMPTY_WORDS = /^(?:ε|ϵ|λ|eps|epsilon|empty|lambda|nothing)$/i;
/** Looking for a near name costs a pass over all names. */
const MOST_SUGGESTIONS = 50;

/** Reports each symbol that is neither a token nor the left-hand side of a rule. */
export function checkUndefinedSymbols(tree: GrammarTree, { symbols, diagnostics }: Reading): void {
  const isDefined = ({ kind, hasRules }: SymbolEntry): boolean => kind === "token" || !!hasRules;
  const entries = [...symbols.entries];
  const names = entries.filter(isDefined).flatMap(({ identifier }) => identifier ?? []);
  entries
    .filter(({ kind }) => kind === "unknown")
    .forEach((entry, index) => {
      const { name, firstUse, span } = entry;
      const near = index < MOST_SUGGESTIONS ? nearestName(name, ["error", ...names]) : undefined;
      const message = `symbol ${name} is used, but is not defined as a token and has no rules`;
      const details = { fix: fixFor(entry, near, tree) };
      if (firstUse) diagnostics.error("undefined-symbol", firstUse, message, details);
      else diagnostics.warn("undefined-symbol", span, message, details);
    });
}

function fixFor(entry: SymbolEntry, near: string | undefined, { rulesMark }: GrammarTree): Fix {
  const { name } = entry;
  const parameters =
    entry.firstUse &&
    library()
      .get(name)
      ?.parameters.map(({ value }) => value);
  if (parameters && !near) {
    return {
      message: `write a rule for it; the library's is used as ${name}(${parameters.join(", ")}), with no blank before the (`,
    };
  }
  if (near) return { message: `did you mean ${near}?`, edits: renaming(entry, near) };
  if (!entry.firstUse) return { message: "delete it: no rule uses it" };
  if (EMPTY_WORDS.test(name)) {
    return { message: "write %empty for an empty rule", edits: renaming(entry, "%empty") };
  }
  if (name === "EOF") {
    return { message: "the end of the input is implied; where a rule needs it, write YYEOF" };
  }
  if (name === ".") return { message: "write '.' for the token, or ; to end the rule" };
  if (name !== name.toUpperCase()) {
    const head = entry.useInColumnOne;
    if (head) {
      const edits = [{ span: endOf(head), text: ":" }];
      const { line } = positionAt(head.file, head.start);
      return {
        message: `if line ${line} starts its rule, write a colon after ${name} there`,
        edits,
      };
    }
    return { message: `write a rule for ${name}, or declare it with \`%token ${name}\`` };
  }
  const edits = [{ span: spanOf(rulesMark.file, rulesMark.start), text: `%token ${name}\n` }];
  return { message: `declare it with \`%token ${name}\``, edits };
}

/** Reports each string that `%token` gives to no name, so that a scanner cannot return it. */
export function checkDanglingAliases({ symbols, diagnostics }: Reading): void {
  if (!diagnostics.isEnabled("dangling-alias")) return;
  const entries = [...symbols.entries];
  const isDangling = ({ name, alias }: SymbolEntry): boolean => name === alias?.written;
  const aliases = entries.flatMap((entry) =>
    isDangling(entry) ? [] : (entry.alias?.written ?? []),
  );
  const characters = entries.filter(({ character }) => character !== undefined);
  entries.filter(isDangling).forEach((entry, index) => {
    const { name, span, alias } = entry;
    const twin = characters.find(
      ({ character }) => String.fromCodePoint(character!) === alias!.text,
    );
    const text = twin?.name ?? (index < MOST_SUGGESTIONS ? nearestName(name, aliases) : undefined);
    // One token cannot be given a precedence or a type twice.
    const edits = entry.precedence || entry.valueType ? undefined : renaming(entry, text ?? name);
    diagnostics.warn("dangling-alias", span, `string literal ${name} not attached to a symbol`, {
      fix: text
        ? { message: twin ? `write ${text}` : `did you mean ${text}?`, edits }
        : { message: `declare it with \`%token NAME ${name}\`` },
    });
  });
}

function renaming({ mentions = new Set() }: SymbolEntry, text: string): Edit[] {
  return Array.from(mentions, (span) => ({ span, text }));
}
