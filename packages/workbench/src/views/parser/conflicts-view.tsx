import type { ConflictData } from "@tsbison/report";
import type { VNode } from "preact";
import type { Page } from "../../page/page.ts";
import type { Example } from "../../stepping/sample-inputs.ts";
import { Empty, Panel } from "../../ui/controls.tsx";
import { link, replaceRoute, type Route } from "../../ui/route.ts";
import { RuleText, StateLink, type WithParser } from "../../ui/symbols.tsx";
import { counted } from "../../ui/text.ts";
import { ROW_HEIGHT, VirtualList } from "../../ui/virtual-list.tsx";
import { ConflictDetail } from "./conflict-detail.tsx";
import { reasonFor } from "./resolution.ts";

interface Props extends WithParser {
  readonly page: Page;
  readonly route: Route;
  readonly onStepThrough: (example: Example, conflict: ConflictData) => void;
}

export function ConflictsView({ page, parser, route, onStepThrough }: Props): VNode {
  const { conflicts } = parser.data;
  if (conflicts.length === 0) {
    return (
      <div class="view no-conflicts-view">
        <div class="notice good">
          No conflicts: in every state, the next token decides what the parser does.
        </div>
        <Resolutions parser={parser} />
      </div>
    );
  }
  const [state, token] = route.numbers;
  const selected = Math.max(
    0,
    conflicts.findIndex((each) => each.state === state && each.token === token),
  );
  const linkTo = (at: number): string => link.conflict(conflicts[at].state, conflicts[at].token);
  return (
    <div class="view conflicts-view">
      <Panel area="index" title="Conflicts" note={conflicts.length}>
        <VirtualList
          label="Conflicts"
          class="menu"
          count={conflicts.length}
          height={ROW_HEIGHT}
          selected={selected}
          onSelect={(at) => replaceRoute(linkTo(at))}
          row={(at) => (
            <a href={linkTo(at)} tabIndex={-1}>
              <span class="row-number">{conflicts[at].state}</span>
              <code class="grow token">{parser.name(conflicts[at].token)}</code>
              <span class="faint">{conflicts[at].shifts ? "shift/reduce" : "reduce/reduce"}</span>
            </a>
          )}
        />
      </Panel>
      <ConflictDetail
        page={page}
        parser={parser}
        conflict={conflicts[selected]}
        onStepThrough={onStepThrough}
      />
      {parser.data.resolutions.length > 0 && <Resolutions parser={parser} />}
    </div>
  );
}

function Resolutions({ parser }: WithParser): VNode {
  const { resolutions } = parser.data;
  const row = (at: number): VNode => {
    const { state, token, rule, outcome } = resolutions[at];
    return (
      <div class="resolution">
        <span>
          <StateLink state={state} />
        </span>
        <RuleText parser={parser} rule={rule} dot={parser.data.rules[rule].rhs.length} />
        <a class="token" href={link.cell(state, token)}>
          <code>{parser.name(token)}</code>
        </a>
        <span class={`verb ${outcome}`}>{outcome}</span>
        <code class="muted">{reasonFor(parser, resolutions[at])}</code>
      </div>
    );
  };
  return (
    <Panel
      area="settled"
      title="Settled by precedence"
      note={counted(resolutions.length, "choice")}
    >
      {resolutions.length === 0 ? (
        <Empty>Precedence settles nothing in this grammar.</Empty>
      ) : (
        <>
          <div class="resolution column-names">
            {["State", "Item", "Next token", "Choice", "Reason"].map((name) => (
              <span>{name}</span>
            ))}
          </div>
          <VirtualList
            label="Settled by precedence"
            count={resolutions.length}
            height={ROW_HEIGHT}
            row={row}
          />
        </>
      )}
    </Panel>
  );
}
