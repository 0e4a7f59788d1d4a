import type { Choice, Derivation } from "@tsbison/lalr";
import type { ConflictData, ExplanationData } from "@tsbison/report";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { TreeNode } from "@tsbison/report/figures";
import { Forest } from "../../diagrams/tree.tsx";
import type { Page } from "../../page/page.ts";
import type { ParserModel } from "../../page/parser-model.ts";
import { exampleMeeting, type Example } from "../../stepping/sample-inputs.ts";
import { Empty, Icon, Panel } from "../../ui/controls.tsx";
import { Prose } from "../../ui/prose.tsx";
import { link } from "../../ui/route.ts";
import { RuleText, SymbolString, type WithParser } from "../../ui/symbols.tsx";
import { classes, visible } from "../../ui/text.ts";

interface Props extends WithParser {
  readonly page: Page;
  readonly conflict: ConflictData;
  readonly onStepThrough: (example: Example, conflict: ConflictData) => void;
}

export function ConflictDetail({ page, parser, conflict, onStepThrough }: Props): VNode {
  const { state, token, shifts, explanations } = conflict;
  const example = useMemo(() => exampleMeeting(page, conflict), [page, conflict]);
  const title = (
    <>
      {shifts ? "Shift/reduce" : "Reduce/reduce"} conflict in{" "}
      <a class="accent" href={link.state(state)}>
        state {state}
      </a>{" "}
      on{" "}
      <a class="token" href={link.cell(state, token)}>
        <code>{parser.name(token)}</code>
      </a>
    </>
  );
  const stepThrough = example && (
    <button class="button" onClick={() => onStepThrough(example, conflict)}>
      <Icon name="play" /> Step to it
    </button>
  );
  return (
    <Panel area="conflict" title={title} tools={stepThrough}>
      <div class="scroll explanations">
        {explanations.length === 0 && <Empty>No example was found for this conflict.</Empty>}
        {explanations.map((explanation) => (
          <Explanation parser={parser} conflict={conflict} explanation={explanation} />
        ))}
      </div>
    </Panel>
  );
}

function Explanation(
  props: WithParser & { conflict: ConflictData; explanation: ExplanationData },
): VNode {
  const { parser, conflict } = props;
  const { unifying, cause, fix, choices } = props.explanation;
  const isTaken = ({ action, item }: Choice): boolean =>
    conflict.shifts ? action === "shift" : item.rule === conflict.rules[0];
  const written = [...new Set(choices.flatMap(({ item }) => parser.writtenText(item.rule) ?? []))];
  return (
    <article class="explanation">
      <dl>
        {written.length > 0 && (
          <>
            <dt>Written</dt>
            <dd>
              {written.map((text) => (
                <div>
                  <code>{text}</code>
                </div>
              ))}
            </dd>
          </>
        )}
        <dt>Cause</dt>
        <dd>
          <Prose text={cause} />
        </dd>
        <dt>Fix</dt>
        <dd>
          <Prose text={fix} />
        </dd>
        <dt>Example</dt>
        <dd>
          {unifying
            ? "one input has both of these trees"
            : "each choice is right for one of these inputs"}
        </dd>
      </dl>
      <div class="choices">
        {choices.map((choice) => (
          <figure class="choice">
            <figcaption>
              <div>
                <span class={`verb ${choice.action}`}>{choice.action}</span>
                <RuleText parser={parser} {...choice.item} />
                {isTaken(choice) && <span class="badge">taken</span>}
              </div>
              <code>
                <SymbolString parser={parser} symbols={choice.symbols} dot={choice.dot} />
              </code>
              {choice.groupedText && <code class="source-text">{visible(choice.groupedText)}</code>}
            </figcaption>
            <Forest
              label={`Derivation with the ${choice.action}`}
              roots={[treeOf(parser, choice.derivation)]}
            />
          </figure>
        ))}
      </div>
    </article>
  );
}

const DOT: TreeNode = { label: "•", class: "dot", isFocus: true, children: [] };
const NOTHING: TreeNode = { label: "ε", class: "nothing", children: [] };

function treeOf(parser: ParserModel, { symbol, rule, children, dot }: Derivation): TreeNode {
  const below = children?.map((child) => treeOf(parser, child)) ?? [];
  if (children?.length === 0) below.push(NOTHING);
  if (dot !== undefined) below.splice(dot || Number(children?.length === 0), 0, DOT);
  return {
    label: parser.name(symbol),
    class: classes(parser.isToken(symbol) ? "token" : "nonterminal", dot !== undefined && "fresh"),
    title: rule === undefined ? undefined : parser.itemText({ rule }),
    href: rule === undefined ? undefined : link.rule(symbol, rule),
    children: below,
  };
}
