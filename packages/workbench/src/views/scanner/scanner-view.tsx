import { indexRange } from "@tsbison/core";
import {
  DEAD_STATE,
  INITIAL,
  type ConditionId,
  type DfaStateId,
  type RuleNumber,
} from "@tsbison/lexer-spec";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { ScannerModel } from "../../page/scanner-model.ts";
import { dfaGraphOf } from "../../theory/studies.ts";
import { Checkbox, Filter, Panel, Select } from "../../ui/controls.tsx";
import { useKept } from "../../ui/kept.ts";
import { below, link, replaceRoute, type Route } from "../../ui/route.ts";
import { counted, visible } from "../../ui/text.ts";
import { VirtualList } from "../../ui/virtual-list.tsx";
import { ExportMenu } from "../theory/export-menu.tsx";
import { DfaGraph, layOutPath, layOutWholeDfa, transitionCount, WHOLE } from "./dfa-graph.tsx";

const FAN_OUT = 40;
const RULE_HEIGHT = 46;

interface Selection {
  readonly scanner: ScannerModel;
  readonly condition: ConditionId;
  readonly state: DfaStateId;
}

export function ScannerView({ scanner, route }: { scanner: ScannerModel; route: Route }): VNode {
  const { conditions } = scanner.data;
  const condition = below<ConditionId>(conditions.length, route.numbers[0]) ?? INITIAL;
  const states = scanner.statesOf(condition);
  const named = below<DfaStateId>(scanner.data.rows.length, route.numbers[1]) ?? DEAD_STATE;
  const state = states.has(named) ? named : scanner.startOf(condition, false);
  const path = scanner.pathTo(condition, state);
  const [wantsWhole, setWantsWhole] = useKept<boolean | undefined>("whole DFA", undefined);
  const size = useMemo(() => transitionCount(scanner, condition), [scanner, condition]);
  const isWhole = size <= WHOLE.atMost && (wantsWhole ?? size <= WHOLE.atFirst);
  const layout = useMemo(
    () => (isWhole ? layOutWholeDfa(scanner, condition) : layOutPath(scanner, path, FAN_OUT)),
    [scanner, condition, isWhole || state],
  );
  const selection = { scanner, condition, state };
  const conditionMenu = (
    <Select
      label="Start condition"
      options={conditions.map(({ name, isExclusive }, id) =>
        id ? `%${isExclusive ? "x" : "s"} ${name}` : name,
      )}
      selected={condition}
      onSelect={(id) => location.assign(link.condition(id))}
    />
  );
  const tools = (
    <>
      {size <= WHOLE.atMost && (
        <Checkbox label="All states" checked={isWhole} onChange={setWantsWhole} />
      )}
      {conditions.length > 1 && conditionMenu}
      <ExportMenu what="dfa" kind="graph" figure={() => dfaGraphOf(scanner, condition)} />
    </>
  );
  // The whole table has the states of all conditions, and the dead state.
  const total = scanner.data.rows.length - 1;
  const share = states.size < total ? `${states.size.toLocaleString("en")} of ` : "";
  const note = share + counted(total, "state") + (isWhole ? "" : `, drawn around state ${state}`);
  return (
    <div class="view scanner-view">
      <Rules {...selection} />
      <Panel area="graph" title="DFA" note={note} tools={tools}>
        <DfaGraph
          scanner={scanner}
          condition={condition}
          layout={layout}
          selected={state}
          path={path}
        />
      </Panel>
      <Detail {...selection} />
    </div>
  );
}

function Rules({ scanner, condition, state }: Selection): VNode {
  const { rules } = scanner.data;
  const all = indexRange<RuleNumber>(1, rules.length + 1).filter((rule) =>
    rules[rule - 1].conditions.includes(condition),
  );
  const [filter, setFilter] = useKept("scanner filter", "");
  const wanted = filter.trim().toLowerCase();
  const active = all.filter((rule) => {
    const { pattern, action } = rules[rule - 1];
    const isNumbered = wanted.replace(/^rule ?/, "") === String(rule);
    return isNumbered || `${pattern} ${action}`.toLowerCase().includes(wanted);
  });
  const nearest = useMemo(() => scanner.acceptingStates(condition), [scanner, condition]);
  const linkTo = (at: number): string | undefined => {
    const accepting = nearest.get(active[at]);
    return accepting === undefined ? undefined : link.dfaState(condition, accepting);
  };
  const selected = active.indexOf(scanner.accepts(state));
  const select = (at: number): void => {
    if (at < 0 || at >= active.length) return;
    const hash = linkTo(at);
    if (hash) replaceRoute(hash);
    else select(at + Math.sign(at - selected));
  };
  return (
    <Panel
      area="index"
      title="Rules"
      note={`${all.length} in ${scanner.data.conditions[condition].name}`}
    >
      <Filter label="Pattern, action or number" value={filter} onInput={setFilter} />
      <VirtualList
        label="Scanner rules"
        class="menu"
        count={active.length}
        height={RULE_HEIGHT}
        selected={selected}
        onSelect={select}
        row={(at) => {
          const { pattern, action, line } = rules[active[at] - 1];
          return (
            <a href={linkTo(at)} tabIndex={-1} title={`Line ${line}: ${pattern}  ${action}`}>
              <span class="row-number">{active[at]}</span>
              <span class="grow two-lines">
                <code class="token">{pattern}</code>
                <code class="faint">{action || ";"}</code>
              </span>
              {!linkTo(at) && (
                <span class="badge bad" title="No state accepts it first">
                  hidden
                </span>
              )}
            </a>
          );
        }}
      />
    </Panel>
  );
}

function Detail({ scanner, condition, state }: Selection): VNode {
  const rule = scanner.accepts(state);
  const edges = scanner.edgesOf(state);
  const text = scanner.textTo(condition, state);
  return (
    <Panel area="detail" title={`State ${state}`} note={text === "" && "start"}>
      <div class="scroll sections">
        <h3>Accepts</h3>
        {rule > 0 ? (
          <p>
            Rule {rule}: <code class="token">{scanner.patternOf(rule)}</code>
          </p>
        ) : (
          <p class="muted">No rule.</p>
        )}
        {text !== "" && (
          <>
            <h3>Reached by</h3>
            <p>
              <code class="source-text">{visible(text)}</code>
            </p>
          </>
        )}
        <h3>Transitions</h3>
        {edges.length === 0 && <p class="muted">None: every character ends the match.</p>}
        <div class="transitions">
          {edges.map((edge) => (
            <>
              <code>{scanner.label(edge)}</code>
              <a class="state-link" href={link.dfaState(condition, edge.target)}>
                {edge.target}
              </a>
            </>
          ))}
        </div>
      </div>
    </Panel>
  );
}
