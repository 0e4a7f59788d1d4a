import type { Grammar } from "@tsbison/grammar";
import { code, join, literal, unit } from "../code.ts";
import type { Context } from "../context.ts";
import { declaration, value } from "../link/units.ts";
import { idsOf, type ModuleDraft } from "../module-draft.ts";
import { arrayOf, listOf } from "../tables/lists.ts";
import { itemsOf, ruleKindOf, tokenKindOf, writtenNameOf, type Item } from "./kinds.ts";
import { scannerStateOf } from "./scanner-state.ts";

const EXPORTS = [
  ...idsOf("editor", "createDocument Document SyntaxNode Kind Options"),
  ...idsOf("shared", "Problem Repair"),
];

/** The kinds that are no symbol's. */
const OWN_KINDS = ["blank", "skipped", "error"];

/** Says why a grammar that asks for the module cannot have it. */
export function checkEditor({ settings }: Grammar, { spec, diagnostics }: Context): void {
  if (!settings.editor) return;
  if (!spec) {
    const message = "no editor's module is written, as there is no scanner";
    diagnostics.warn("editor-without-scanner", settings.editor, message, {
      fix: { message: "give tsbison the .l file too" },
    });
  }
}

/** `%define api.editor`: the module of documents, with the names that its tree gives to things. */
export function draftEditor(grammar: Grammar, context: Context): ModuleDraft {
  const { symbols, tokenCount, rules } = grammar;
  const { features } = context;
  features.add("repairEdits");
  const tokenKinds = symbols.slice(0, tokenCount).map(tokenKindOf);
  const ruleKinds = rules.map((rule) => ruleKindOf(rule, grammar));
  const switches = new Set<number | undefined>(grammar.starts.map((each) => each.switchToken));
  const kinds = new Set([
    ...ruleKinds.filter((kind) => kind !== undefined),
    ...(grammar.shorthand?.labels ?? []),
    ...tokenKinds.filter((_, id) => !switches.has(id)),
    ...OWN_KINDS,
  ]);
  const items = rules.map((rule) => itemsOf(rule, grammar));
  const listed = items.flatMap((each, rule) =>
    each.some(({ names, inner }) => inner ?? names.length)
      ? `  ${rule}: ${itemsText(each)},\n`
      : [],
  );
  const union = join([...kinds].map(literal), "\n  | ");
  return {
    kind: "editor",
    top: "",
    supplies: {
      "editor/Kind": declaration(() => code`type ${unit("editor/Kind")} =\n  | ${union};`),
      "editor/yytokenKinds": value(() =>
        arrayOf(tokenKinds.map((kind, id) => literal(switches.has(id) ? "error" : kind))),
      ),
      "editor/yyruleKinds": value(() =>
        arrayOf(ruleKinds.map((kind) => (kind === undefined ? "undefined" : literal(kind)))),
      ),
      "editor/yyruleIsHidden": value(() =>
        listOf(ruleKinds.map((kind) => Number(kind === undefined))),
      ),
      "editor/yyruleItems": value(() => code`{\n${listed}}`),
      "editor/yyhasInnerNodes": value(() => items.flat().some(({ inner }) => inner)),
      "editor/yynonterminalNames": value(() =>
        arrayOf(
          symbols.slice(tokenCount).map((symbol) => literal(writtenNameOf(symbol, grammar) ?? "")),
        ),
      ),
      "editor/yycanSaveScanner": value(
        () => scannerStateOf(context).isWhole && !features.has("yyin") && !features.has("buffers"),
      ),
    },
    body: "",
    exports: EXPORTS,
    prefix: "yy",
  };
}

function itemsText(items: readonly Item[]): string {
  const texts = items.map(({ from, names, inner }) => {
    const rest = inner
      ? `, inner: { kind: ${literal(inner.kind)}, to: ${inner.to}, items: ${itemsText(inner.items)} }`
      : "";
    return `{ from: ${from}, names: [${names.map(literal).join(", ")}]${rest} }`;
  });
  return `[${texts.join(", ")}]`;
}
