import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { Item } from "../model.ts";
import type { Choice, Derivation } from "./model.ts";

/** Reads the example off a derivation; `sentences` holds each symbol's source text. */
export function choiceOf(
  action: Choice["action"],
  derivation: Derivation,
  sentences?: readonly (readonly string[])[],
): Choice {
  const symbols: SymbolId[] = [];
  let item: Item = { rule: 0 as RuleId, dot: 0 };
  let start = 0;
  let end = 0;
  const visit = ({ symbol, rule, children, dot }: Derivation): void => {
    const first = symbols.length;
    if (children) children.forEach(visit);
    else symbols.push(symbol);
    if (rule === undefined || dot === undefined) return;
    item = { rule, dot };
    [start, end] = [first, symbols.length];
  };
  visit(derivation);

  const choice = { action, item, derivation, symbols, dot: start + item.dot };
  if (!sentences) return choice;
  const words = (from: number, to?: number): string[] =>
    symbols.slice(from, to).flatMap((symbol) => sentences[symbol]);
  const grouped = [...words(0, start), `⟦${words(start, end).join(" ")}⟧`, ...words(end)];
  return { ...choice, text: words(0).join(" "), groupedText: grouped.join(" ") };
}
