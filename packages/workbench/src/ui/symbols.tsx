import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Cell, ParserModel } from "../page/parser-model.ts";
import { link } from "./route.ts";

export interface WithParser {
  readonly parser: ParserModel;
}

export function SymbolName({ parser, symbol }: WithParser & { symbol: SymbolId }): VNode {
  if (parser.isToken(symbol)) return <span class="token">{parser.name(symbol)}</span>;
  const card = parser.written.cardOf(symbol);
  if (card === undefined) return <span class="nonterminal">{parser.name(symbol)}</span>;
  return (
    <a class="nonterminal" href={link.symbol(card)}>
      {parser.name(symbol)}
    </a>
  );
}

/** Symbols with blanks between them, and a dot before the one at `dot`. */
export function SymbolString(
  props: WithParser & { symbols: readonly SymbolId[]; dot?: number },
): VNode {
  const parts = props.symbols.map((symbol) => <SymbolName parser={props.parser} symbol={symbol} />);
  if (props.dot !== undefined) parts.splice(props.dot, 0, <b class="dot">•</b>);
  if (parts.length === 0) return <span class="faint">ε</span>;
  return <>{parts.flatMap((part, at) => (at > 0 ? [" ", part] : part))}</>;
}

/** A set of tokens, cut short until the reader asks for all. */
export function TokenSet(
  props: WithParser & { tokens: readonly SymbolId[]; limit: number },
): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? props.tokens : props.tokens.slice(0, props.limit);
  return (
    <span class="token-set">
      {shown.length > 0 ? <SymbolString parser={props.parser} symbols={shown} /> : "∅"}{" "}
      {shown.length < props.tokens.length && (
        <button class="more" onClick={() => setShowsAll(true)}>
          +{props.tokens.length - shown.length}
        </button>
      )}
    </span>
  );
}

/** A rule, or with a dot an item. */
export function RuleText({
  parser,
  rule,
  dot,
}: WithParser & { rule: RuleId; dot?: number }): VNode {
  const { lhs, rhs } = parser.data.rules[rule];
  const written = parser.writtenText(rule);
  return (
    <code title={written && `Written as ${written}`}>
      <SymbolName parser={parser} symbol={lhs} /> <span class="faint">→</span>{" "}
      <SymbolString parser={parser} symbols={rhs} dot={dot} />
    </code>
  );
}

export function RuleNumber({ parser, rule }: WithParser & { rule: RuleId }): VNode {
  return (
    <a
      class="rule-number"
      title={`Rule ${rule}`}
      href={link.rule(parser.data.rules[rule].lhs, rule)}
    >
      {rule}
    </a>
  );
}

export function StateLink({ state }: { state: StateId }): VNode {
  return (
    <a class="state-link" title={`State ${state}`} href={link.state(state)}>
      {state}
    </a>
  );
}

/** An entry of the table in the textbook's notation: `s5`, `r3`, `acc`. */
export function CellText({ parser, cell }: WithParser & { cell: Cell }): VNode | null {
  switch (cell.kind) {
    case "shift":
    case "goto": {
      const verb = cell.kind === "shift" ? "Shift, and go" : "Go";
      return (
        <a
          class={`entry ${cell.kind}`}
          href={link.state(cell.state)}
          title={`${verb} to state ${cell.state}`}
        >
          {cell.kind === "shift" && "s"}
          {cell.state}
        </a>
      );
    }
    case "reduce": {
      const title = `Reduce${cell.isDefault ? ", by default," : ""} by ${parser.itemText(cell)}`;
      const href = link.rule(parser.data.rules[cell.rule].lhs, cell.rule);
      return (
        <a class={`entry ${cell.isDefault ? "default" : "reduce"}`} href={href} title={title}>
          r{cell.rule}
        </a>
      );
    }
    case "accept":
      return <span class="entry accept">acc</span>;
    case "nonassoc":
      return (
        <span class="entry error" title="An error, by %nonassoc">
          err
        </span>
      );
    case "empty":
      return null;
  }
}
