import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { ComponentChildren, VNode } from "preact";
import { positionsBy } from "../../page/lists.ts";
import { Panel } from "../../ui/controls.tsx";
import { link } from "../../ui/route.ts";
import { RuleText, StateLink, SymbolName, TokenSet, type WithParser } from "../../ui/symbols.tsx";
import { reasonFor } from "./resolution.ts";
import { StateItems } from "./state-items.tsx";

const MOST_TOKENS = 8;

type Props = WithParser & { state: StateId };

export function StateDetail({ parser, state, tools }: Props & { tools: VNode }): VNode {
  const resolutions = parser.resolutionsIn(state);
  const predecessors = parser.predecessorsOf(state);
  return (
    <Panel area="detail" title={`State ${state}`} tools={tools}>
      <div class="scroll sections">
        <ConflictNotices parser={parser} state={state} />
        <h3>Items and lookaheads</h3>
        <StateItems parser={parser} state={state} />
        <h3>Actions</h3>
        <Actions parser={parser} state={state} />
        {resolutions.length > 0 && <h3>Settled by precedence</h3>}
        <div class="pairs">
          {resolutions.map((resolution) => (
            <Pair
              on={<SymbolName parser={parser} symbol={resolution.token} />}
              verb={resolution.outcome}
            >
              <code class="muted">{reasonFor(parser, resolution)}</code>
            </Pair>
          ))}
        </div>
        {predecessors.length > 0 && <h3>Entered from</h3>}
        <div class="chips">
          {predecessors.map((from) => (
            <StateLink state={from} />
          ))}
        </div>
      </div>
    </Panel>
  );
}

/** One notice for each kind, however many tokens it is on. */
function ConflictNotices({ parser, state }: Props): VNode {
  const all = parser.conflictsIn(state);
  const kinds = positionsBy(all, ({ shifts }) => Number(shifts));
  return (
    <>
      {[...kinds].map(([shifts, positions]) => {
        const conflicts = positions.map((at) => all[at]);
        const kind = shifts ? "Shift/reduce" : "Reduce/reduce";
        const names = conflicts.slice(0, MOST_TOKENS).map(({ token }) => parser.name(token));
        const more = conflicts.length - names.length;
        return (
          <a class="notice bad" href={link.conflict(state, conflicts[0].token)}>
            <span>
              {kind} {conflicts.length > 1 ? "conflicts" : "conflict"} on{" "}
              <code>{names.join(" ")}</code>
              {more > 0 && ` and ${more} more`}
            </span>
            <u>Explain</u>
          </a>
        );
      })}
    </>
  );
}

function Pair(props: { on: ComponentChildren; verb: string; children?: ComponentChildren }): VNode {
  return (
    <>
      <code>{props.on}</code>
      <span class={`verb ${props.verb}`}>{props.verb}</span>
      <span>{props.children}</span>
    </>
  );
}

function Actions({ parser, state }: Props): VNode {
  const { states, rules } = parser.data;
  const { reductions, errors, defaultAction } = states[state];
  const tokenSet = (tokens: readonly SymbolId[]): VNode => (
    <TokenSet parser={parser} tokens={tokens} limit={MOST_TOKENS} />
  );
  const transitions = (verb: "shift" | "goto"): VNode[] =>
    parser
      .successorsOf(state)
      .filter((target) => parser.isToken(states[target].accessingSymbol) === (verb === "shift"))
      .map((target) => (
        <Pair
          on={<SymbolName parser={parser} symbol={states[target].accessingSymbol} />}
          verb={verb}
        >
          <StateLink state={target} />
        </Pair>
      ));
  const otherwise = <i class="words muted">{parser.needsToken(state) ? "otherwise" : "always"}</i>;
  return (
    <div class="pairs">
      {transitions("shift")}
      {parser.list(errors).length > 0 && <Pair on={tokenSet(parser.list(errors))} verb="error" />}
      {reductions.map(({ rule, lookaheads }) => {
        const won = (lookaheads === undefined ? [] : parser.list(lookaheads)).filter(
          (token) => parser.action(state, token) === -rule,
        );
        if (rules[rule].lhs === parser.data.tokenCount)
          return <Pair on={otherwise} verb="accept" />;
        if (won.length === 0 && defaultAction !== -rule) return null;
        return (
          <Pair on={defaultAction === -rule ? otherwise : tokenSet(won)} verb="reduce">
            <RuleText parser={parser} rule={rule} />
          </Pair>
        );
      })}
      {transitions("goto")}
    </div>
  );
}
