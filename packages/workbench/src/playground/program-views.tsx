import { javascript } from "@codemirror/lang-javascript";
import { EditorState } from "@codemirror/state";
import type { TextFile } from "@tsbison/compiler";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Page } from "../page/page.ts";
import type { Program } from "../running/protocol.ts";
import { useRun } from "../running/use-run.ts";
import { Empty, Panel } from "../ui/controls.tsx";
import { Output } from "../ui/output.tsx";
import { Stopped } from "../ui/source-lines.tsx";
import { counted } from "../ui/text.ts";
import { Editor } from "./editing/editor.tsx";

interface OutputProps {
  readonly page: Page;
  readonly program?: Program;
  /** Why there is no program. */
  readonly excuse: string;
  readonly input: string;
  readonly onInput: (input: string) => void;
}

/** What `tsbison run` would print for the input. */
export function OutputView({ page, program, excuse, input, onInput }: OutputProps): VNode {
  const run = useRun("output", page, program, input);
  const isRunning = program !== undefined && !run;
  const isSilent = run?.output.length === 0 && !run.failure;
  return (
    <div class="view output-view" aria-busy={isRunning}>
      <Panel area="input" title="Input" note={!page.scanner && "token names"}>
        <textarea
          class="plain-input"
          aria-label="Input"
          spellcheck={false}
          value={input}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      </Panel>
      <Panel area="output" title="Output" note={isRunning && "running…"}>
        {run?.failure && (
          <Stopped places={run.places}>The program was stopped: {run.failure}.</Stopped>
        )}
        {!program || isSilent ? (
          <Empty>{program ? "The program prints nothing." : excuse}</Empty>
        ) : (
          <Output pieces={run?.output ?? []} />
        )}
      </Panel>
    </div>
  );
}

export function CodeView({ modules }: { modules: readonly TextFile[] }): VNode {
  const [chosen, setChosen] = useState("");
  const module = modules.find(({ name }) => name === chosen) ?? modules.at(-1);
  const choices = (
    <div class="button-group">
      {modules.map(({ name }) => (
        <button class="button" aria-pressed={name === module?.name} onClick={() => setChosen(name)}>
          {name}
        </button>
      ))}
    </div>
  );
  return (
    <div class="view code-view">
      <Panel
        area="code"
        title="Generated code"
        note={module && counted(module.text.trimEnd().split("\n").length, "line")}
        tools={choices}
      >
        {module ? (
          <Editor
            key={module.text}
            label="Generated code"
            text={module.text}
            extensions={[javascript({ typescript: true }), EditorState.readOnly.of(true)]}
          />
        ) : (
          <Empty>Nothing is generated while the files have errors.</Empty>
        )}
      </Panel>
    </div>
  );
}
