// The tokens whose text need not be made: see the runtime's parser/stand-ins.ts.
import type { Idiom } from "@tsbison/actions";
import { asWritten, type Grammar, type SymbolId, type SymbolReference } from "@tsbison/grammar";
import type { Context } from "../context.ts";
import { value, type Supplies } from "../link/units.ts";
import { listOf } from "../tables/lists.ts";
import { symbolsRead } from "./values-read.ts";

const [WHOLE, AS_NUMBER, UNQUOTED] = [0, 1, 2];

/** Also notes the features that the table needs. */
export function standInSupplies(grammar: Grammar, context: Context): Supplies {
  const uses = context.spec ? soleUses(grammar, context) : [];
  if (uses.includes(AS_NUMBER)) context.features.add("numberStandIns");
  if (uses.includes(UNQUOTED)) context.features.add("quotedStandIns");
  return { "parser/yystandIns": value(() => listOf(uses)) };
}

function soleUses(grammar: Grammar, context: Context): number[] {
  const served = new Set<SymbolReference>();
  const uses = new Map<SymbolId, number>();
  for (const { action } of asWritten(grammar).rules) {
    for (const { span, idiom } of (action && context.user.factsOf(action.code)?.names) ?? []) {
      const use = idiom ? useOf(idiom, context) : WHOLE;
      if (use === WHOLE) continue;
      const reference = action!.references.find((each) => each.span.start === span.start);
      if (reference?.symbol === undefined || reference.kind !== "value") continue;
      // A nonterminal or a form may pass a token's value on to this use, and another to that.
      if (reference.symbol >= grammar.tokenCount) continue;
      if ((uses.get(reference.symbol) ?? use) !== use) continue;
      uses.set(reference.symbol, use);
      served.add(reference);
    }
  }
  if (served.size === 0) return [];
  const isReadOtherwise = symbolsRead(grammar, context, served);
  return context.tokens.all.map(({ symbol: { id }, carriesText }) =>
    carriesText && !isReadOtherwise(id) ? (uses.get(id) ?? WHOLE) : WHOLE,
  );
}

function useOf(idiom: Idiom, { user }: Context): number {
  if (idiom.kind === "slice") return idiom.from === 1 && idiom.to === -1 ? UNQUOTED : WHOLE;
  if (idiom.kind !== "toNumber") return WHOLE;
  // `parseInt` and `parseFloat` would read a number as its shortest text, which is another.
  const isEngines = idiom.by === "Number" && !user.find("parser", idiom.by, true);
  return isEngines || idiom.by === "+" ? AS_NUMBER : WHOLE;
}
