import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { VNode } from "preact";
import { useCallback, useState } from "preact/hooks";
import {
  junctionsOf,
  layOutRailroad,
  trackCount,
  TRACK_SPACING,
} from "../../diagrams/railroad-layout.ts";
import { RailroadDiagram } from "../../diagrams/railroad.tsx";
import type { ParserModel } from "../../page/parser-model.ts";
import { Filter, matchesFilter, Panel } from "../../ui/controls.tsx";
import { below, link, replaceRoute, type Route } from "../../ui/route.ts";
import { RuleNumber, RuleText, type WithParser } from "../../ui/symbols.tsx";
import { classes, counted, textWidth } from "../../ui/text.ts";
import { ROW_HEIGHT, VirtualList } from "../../ui/virtual-list.tsx";

/** What a card takes up beside its rules' text and its diagram. */
const CARD_MARGINS = 120;
/** A card's heading and padding, with room for a scroll bar. */
const CARD_FRAME = 66;

export function GrammarView({ parser, route }: WithParser & { route: Route }): VNode {
  const { symbols, tokenCount, rules } = parser.data;
  const [filter, setFilter] = useState("");
  const selected = below<SymbolId>(symbols.length, route.numbers[0]);
  const nonterminals = parser.symbolIds.slice(tokenCount);
  const listed = nonterminals.filter((symbol) => matchesFilter(parser.name(symbol), filter));
  const cardHeight = useCallback(
    (at: number, width: number): number => {
      const ruleCount = parser.rulesOf(nonterminals[at]).length;
      const tracks = trackCount(junctionsOf(parser, nonterminals[at]));
      const rows = fitsSideBySide(parser, nonterminals[at], width)
        ? Math.max(ruleCount, tracks)
        : ruleCount + tracks;
      return CARD_FRAME + rows * TRACK_SPACING;
    },
    [parser],
  );
  return (
    <div class="view grammar-view">
      <Panel area="index" title="Nonterminals" note={nonterminals.length}>
        <Filter label="Filter by name" value={filter} onInput={setFilter} />
        <VirtualList
          label="Nonterminals"
          class="menu"
          count={listed.length}
          height={ROW_HEIGHT}
          selected={listed.findIndex((symbol) => symbol === selected)}
          onSelect={(at) => replaceRoute(link.symbol(listed[at]))}
          row={(at) => (
            <a href={link.symbol(listed[at])} tabIndex={-1}>
              <code class="grow nonterminal">{parser.name(listed[at])}</code>
              <span class="faint">{parser.rulesOf(listed[at]).length}</span>
            </a>
          )}
        />
      </Panel>
      <Panel
        area="rules"
        title="Rules"
        note={`${counted(rules.length, "rule")}, ${counted(tokenCount, "token")}`}
      >
        <VirtualList
          label="Rules"
          class="cards"
          count={nonterminals.length}
          height={cardHeight}
          selected={(selected ?? -1) - tokenCount}
          row={(at, width) => (
            <Card
              parser={parser}
              symbol={nonterminals[at]}
              markedRule={below<RuleId>(rules.length, route.numbers[1])}
              isWide={fitsSideBySide(parser, nonterminals[at], width)}
            />
          )}
        />
      </Panel>
    </div>
  );
}

function fitsSideBySide(parser: ParserModel, symbol: SymbolId, width: number): boolean {
  const texts = parser.rulesOf(symbol).map((rule) => textWidth(parser.itemText({ rule })));
  const rules = Math.max(width * 0.42, ...texts);
  return rules + layOutRailroad(parser, junctionsOf(parser, symbol)).width + CARD_MARGINS <= width;
}

interface CardProps extends WithParser {
  readonly symbol: SymbolId;
  readonly markedRule?: RuleId;
  readonly isWide: boolean;
}

function Card({ parser, symbol, markedRule, isWide }: CardProps): VNode {
  const { name, type, nullable } = parser.data.symbols[symbol];
  const reveal = useCallback((row: HTMLElement | null) => {
    // After the list has scrolled to the card, which may be taller than the view.
    requestAnimationFrame(() => row?.scrollIntoView({ block: "nearest" }));
  }, []);
  return (
    <article class="card">
      <h3>
        <code class="nonterminal">{name}</code>
        {type && <code class="faint">&lt;{type}&gt;</code>}
        {nullable && <span class="badge">nullable</span>}
        <a class="quiet-link" href={link.sets(symbol)}>
          FIRST and FOLLOW
        </a>
      </h3>
      <div class={classes("card-body", isWide && "wide")}>
        <div class="card-rules">
          {parser.rulesOf(symbol).map((rule) => {
            const { prec } = parser.data.rules[rule];
            const isMarked = rule === markedRule;
            return (
              <div
                key={rule}
                class={classes("rule", isMarked && "marked")}
                ref={isMarked ? reveal : undefined}
              >
                <RuleNumber parser={parser} rule={rule} />
                <RuleText parser={parser} rule={rule} />
                {prec !== undefined && <code class="faint">%prec {parser.name(prec)}</code>}
              </div>
            );
          })}
        </div>
        <RailroadDiagram parser={parser} symbol={symbol} />
      </div>
    </article>
  );
}
