import { indexRange } from "@tsbison/core";
import { INVALID_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Page } from "../../page/page.ts";
import { inputOffset } from "../../stepping/dfa-walk.ts";
import type { Recording } from "../../stepping/events.ts";
import type { Frame } from "../../stepping/timeline.ts";
import { spellingOf } from "../../stepping/token-names.ts";
import { Menu, Panel } from "../../ui/controls.tsx";
import { shorten, visible } from "../../ui/text.ts";
import { revealElement } from "../../ui/use-scroll-box.ts";
import type { Inputs } from "./inputs.ts";

const MOST_NAMES = 60;

interface Props {
  readonly page: Page;
  readonly inputs: Inputs;
  readonly frame: Frame;
  readonly recording: Recording;
  readonly onChange: () => void;
}

/** The text is drawn behind a see-through text area, with what is being read marked in it. */
export function InputPanel({ page, inputs, frame, recording, onChange }: Props): VNode {
  const { text: input } = inputs;
  const onInput = (text: string): void => {
    inputs.type(text);
    onChange();
  };
  const { parser, scanner } = page;
  const [start, end, reach] = extentOf(frame).map((offset) => inputOffset(scanner, input, offset));
  const mark = useRef<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (!document.activeElement?.matches("textarea")) revealElement(mark.current);
  }, [start]);
  const names =
    parser && !scanner ? indexRange<SymbolId>(INVALID_TOKEN + 1, parser.data.tokenCount) : [];
  const append = (name: string): void =>
    onInput(/\S$/.test(input) ? `${input} ${name}` : input + name);
  return (
    <Panel
      area="input"
      title="Input"
      note={!scanner && "token names"}
      tools={[
        <EarlierMenu inputs={inputs} onChange={onChange} />,
        parser && <Verdict {...recording} />,
      ]}
    >
      <div class="scroll">
        <div class="input-box">
          <pre aria-hidden="true">
            {input.slice(0, start)}
            <mark ref={mark}>{input.slice(start, end)}</mark>
            <mark class="overshoot">{input.slice(end, reach)}</mark>
            {input.slice(reach)}
            {"\n"}
          </pre>
          <textarea
            aria-label="Input"
            placeholder={scanner ? "Type an input" : "Type token names, with blanks between"}
            spellcheck={false}
            autocapitalize="off"
            value={input}
            onInput={(event) => onInput(event.currentTarget.value)}
            onKeyDown={(event) => event.key === "Escape" && event.currentTarget.blur()}
          />
        </div>
      </div>
      {names.length > 0 && names.length <= MOST_NAMES && (
        <div class="chips palette">
          {names
            .map((token) => spellingOf(parser!, token))
            .map((name) => (
              <button class="chip token" title="Add to the input" onClick={() => append(name)}>
                {name}
              </button>
            ))}
        </div>
      )}
    </Panel>
  );
}

export function EarlierMenu({
  inputs,
  onChange,
}: Pick<Props, "inputs" | "onChange">): VNode | null {
  const { earlier } = inputs;
  if (earlier.length === 0) return null;
  const bringBack = (at: number): void => {
    inputs.bringBack(earlier[at]);
    onChange();
  };
  const options = earlier.map((text) => visible(shorten(text, 40)));
  return <Menu label="Earlier" options={options} onSelect={bringBack} />;
}

/** The start and end of the text in hand, and how far past it the DFA has looked. */
function extentOf({ step, walk, moved, token }: Frame): [number, number, number] {
  if (walk?.isInInput && ["move", "backUp", "reject", "match"].includes(step.kind)) {
    const { start, text } = walk.match;
    const reach = walk.moves[moved - 1]?.end ?? start;
    if (step.kind === "move") return [start, reach, reach];
    const end = start + text.length;
    return [start, end, step.kind === "backUp" ? Math.max(end, reach) : end];
  }
  const { start = 0, end = 0 } = token ?? {};
  return [start, end, end];
}

function Verdict({ events }: Recording): VNode {
  const ending = events.at(-1)?.kind;
  const hasErrors = events.some(({ kind }) => kind === "error");
  const isRepaired = events.some(({ kind }) => kind === "repair");
  if (ending === "abort") return <span class="badge bad">rejected</span>;
  if (ending !== "accept") return <span class="badge warning">stopped</span>;
  return hasErrors ? (
    <span class="badge warning">{isRepaired ? "repaired" : "recovered"}</span>
  ) : (
    <span class="badge good">accepted</span>
  );
}
