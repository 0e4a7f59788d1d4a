import { START_STATE, type StateId } from "@tsbison/lalr";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ParserModel } from "../../page/parser-model.ts";
import { Filter, matchesFilter, Panel } from "../../ui/controls.tsx";
import { below, link, replaceRoute, type Route } from "../../ui/route.ts";
import type { WithParser } from "../../ui/symbols.tsx";
import { ROW_HEIGHT, VirtualList } from "../../ui/virtual-list.tsx";
import { shortItem, tellingItem } from "./short-item.ts";
import { StateDetail } from "./state-detail.tsx";
import { StateGraph } from "./state-graph.tsx";

function statesMatching(parser: ParserModel, filter: string): StateId[] {
  const { states } = parser.data;
  const all = parser.stateIds;
  if (/^\d*$/.test(filter)) return all.filter((state) => String(state).startsWith(filter));
  return all.filter((state) =>
    states[state].kernel.some((item) => matchesFilter(parser.itemText(item), filter)),
  );
}

export function AutomatonView({ parser, route }: WithParser & { route: Route }): VNode {
  const { states } = parser.data;
  const state = below<StateId>(states.length, route.numbers[0]) ?? START_STATE;
  const [filter, setFilter] = useState("");
  const listed = useMemo(() => statesMatching(parser, filter), [parser, filter]);
  return (
    <div class="view automaton-view">
      <Panel area="index" title="States" note={states.length.toLocaleString("en")}>
        <Filter label="Number or item" value={filter} onInput={setFilter} />
        <VirtualList
          label="States"
          class="menu"
          count={listed.length}
          height={ROW_HEIGHT}
          selected={listed.indexOf(state)}
          onSelect={(at) => replaceRoute(link.state(listed[at]))}
          row={(at) => (
            <a href={link.state(listed[at])} tabIndex={-1}>
              <span class="row-number">{listed[at]}</span>
              <code class="grow">{shortItem(parser, tellingItem(parser, listed[at]), 28)}</code>
              {parser.conflictsIn(listed[at]).length > 0 && (
                <span class="badge bad" title="Has a conflict">
                  !
                </span>
              )}
            </a>
          )}
        />
      </Panel>
      <StateGraph parser={parser} state={state} />
      <StateDetail
        key={state}
        parser={parser}
        state={state}
        tools={
          <a class="quiet-link" href={link.row(state)}>
            Show in the table
          </a>
        }
      />
    </div>
  );
}
