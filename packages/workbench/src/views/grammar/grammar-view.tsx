import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { VNode } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import {
  junctionsOf,
  layOutRailroad,
  trackCount,
  TRACK_SPACING,
} from "../../diagrams/railroad-layout.ts";
import { RailroadDiagram } from "../../diagrams/railroad.tsx";
import { rulesMatching, symbolMatches } from "../../page/look-up.ts";
import type { ParserModel } from "../../page/parser-model.ts";
import { Empty, Filter, Panel } from "../../ui/controls.tsx";
import { useKept } from "../../ui/kept.ts";
import { below, link, replaceRoute, type Route } from "../../ui/route.ts";
import { RuleNumber, RuleText, type WithParser } from "../../ui/symbols.tsx";
import { classes, counted, textWidth } from "../../ui/text.ts";
import { revealElement } from "../../ui/use-scroll-box.ts";
import { ROW_HEIGHT, VirtualList } from "../../ui/virtual-list.tsx";
import { ParserExport } from "../theory/exports.tsx";

/** What a card takes up beside its rules' text and its diagram. */
const CARD_MARGINS = 120;
/** A card's heading and padding, with room for a scroll bar. */
const CARD_FRAME = 66;

export function GrammarView({ parser, route }: WithParser & { route: Route }): VNode {
  const { symbols, tokenCount, rules } = parser.data;
  const selected = below<SymbolId>(symbols.length, route.numbers[0]);
  const nonterminals = parser.symbolIds.slice(tokenCount);
  const markedRule = below<RuleId>(rules.length, route.numbers[1]);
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
      <Index parser={parser} symbol={selected} rule={markedRule} />
      <Panel
        area="rules"
        title="Rules"
        tools={<ParserExport parser={parser} what="rules" />}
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
              markedRule={markedRule}
              isWide={fitsSideBySide(parser, nonterminals[at], width)}
            />
          )}
        />
      </Panel>
    </div>
  );
}

/** The nonterminals; under a filter, those of that name and then the rules that it finds. */
function Index(props: WithParser & { symbol?: SymbolId; rule?: RuleId }): VNode {
  const { parser } = props;
  const [filter, setFilter] = useKept("grammar filter", "");
  const nonterminals = parser.symbolIds.slice(parser.data.tokenCount);
  const listed = useMemo((): { symbol: SymbolId; rule?: RuleId }[] => {
    const named = nonterminals.filter((symbol) => symbolMatches(parser, symbol, filter));
    const rules = filter.trim() === "" ? [] : rulesMatching(parser, filter);
    return [
      ...named.map((symbol) => ({ symbol })),
      ...rules.map((rule) => ({ symbol: parser.data.rules[rule].lhs, rule })),
    ];
  }, [parser, filter]);
  const linkTo = (at: number): string => {
    const { symbol, rule } = listed[at];
    return rule === undefined ? link.symbol(symbol) : link.rule(symbol, rule);
  };
  const row = (at: number): VNode => {
    const { symbol, rule } = listed[at];
    return rule === undefined ? (
      <a href={linkTo(at)} tabIndex={-1}>
        <code class="grow nonterminal">{parser.name(symbol)}</code>
        <span class="faint">{parser.rulesOf(symbol).length}</span>
      </a>
    ) : (
      <a href={linkTo(at)} tabIndex={-1} title={parser.itemText({ rule })}>
        <span class="row-number">{rule}</span>
        <code class="grow">{parser.itemText({ rule })}</code>
      </a>
    );
  };
  return (
    <Panel area="index" title="Nonterminals" note={nonterminals.length}>
      <Filter
        label="Symbol or rule number"
        value={filter}
        onInput={setFilter}
        onEnter={() => listed.length > 0 && location.assign(linkTo(0))}
      />
      {listed.length === 0 && <Empty>No symbol or rule matches.</Empty>}
      <VirtualList
        label="Nonterminals"
        class="menu"
        count={listed.length}
        height={ROW_HEIGHT}
        selected={listed.findLastIndex(
          ({ symbol, rule }) =>
            symbol === props.symbol && (rule === undefined || rule === props.rule),
        )}
        onSelect={(at) => replaceRoute(linkTo(at))}
        row={row}
      />
    </Panel>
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
    requestAnimationFrame(() => revealElement(row));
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
