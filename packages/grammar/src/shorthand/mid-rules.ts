import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { DraftRule } from "../rules/draft-rules.ts";
import type { Part } from "./model.ts";
import type { WrittenRules } from "./written-rules.ts";

/**
 * A mid-rule action needs a symbol for each layout of the stack that it reads. Variants that agree
 * on that share one, or the parser would have to choose between them.
 */
export class MidRuleCopies {
  readonly rules = new Map<SymbolEntry, DraftRule>();
  private readonly written: WrittenRules;
  private readonly copies = new Map<SymbolEntry, Map<string, SymbolEntry>>();
  private readonly ids = new Map<DraftRule, number>();

  constructor(written: WrittenRules) {
    this.written = written;
  }

  after(parts: readonly Part<DraftRule>[], original: SymbolEntry): SymbolEntry {
    const [rule] = this.written.of(original);
    const layouts = (rule.action?.references ?? []).map(({ position }) => {
      if (position === "result") return [];
      const distance = parts
        .slice(Math.max(position, 0))
        .reduce((sum, { length }) => sum + length, 0);
      return [distance, position > 0 && this.layoutOf(parts[position - 1])];
    });
    const key = JSON.stringify(layouts);
    const copies = this.copies.get(original) ?? new Map<string, SymbolEntry>();
    this.copies.set(original, copies);
    if (!copies.has(key)) {
      const lhs = copies.size === 0 ? original : { ...original };
      const expansion = { rule, parts, skipped: 0, hasTail: false };
      copies.set(key, lhs);
      this.rules.set(lhs, { ...rule, lhs, action: undefined, expansion });
    }
    return copies.get(key)!;
  }

  private layoutOf({ expansion }: Part<DraftRule>): unknown {
    if (!expansion) return 0;
    if (!this.ids.has(expansion.rule)) this.ids.set(expansion.rule, this.ids.size);
    return [this.ids.get(expansion.rule), expansion.parts.map((part) => this.layoutOf(part))];
  }
}
