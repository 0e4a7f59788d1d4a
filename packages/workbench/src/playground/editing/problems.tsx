import type { Diagnostic, Place } from "@tsbison/compiler";
import type { VNode } from "preact";
import { Panel } from "../../ui/controls.tsx";
import { Prose } from "../../ui/prose.tsx";
import { counted } from "../../ui/text.ts";

const MOST_SHOWN = 100;

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  readonly waitsFor?: "build" | "types";
  readonly failure?: string;
  readonly onShow: (place: Place) => void;
  readonly onFix: (diagnostic: Diagnostic) => void;
}

export function Problems({ diagnostics, waitsFor, failure, onShow, onFix }: Props): VNode {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const tally = (
    <>
      {errors > 0 && <span class="badge bad">{counted(errors, "error")}</span>}
      {warnings > 0 && <span class="badge warning">{counted(warnings, "warning")}</span>}
      {!waitsFor && !failure && diagnostics.length === 0 && <span class="badge good">none</span>}
    </>
  );
  const problem = (diagnostic: Diagnostic): VNode => {
    const { severity, message, file, line, column, notes, fix } = diagnostic;
    return (
      <li class={`problem is-${severity}`}>
        <button class="problem-head" onClick={() => onShow(diagnostic.written ?? diagnostic)}>
          <b>{severity}</b>
          <span class="grow">{message}</span>
          <code class="faint">
            {file}:{line}:{column}
          </code>
        </button>
        {notes.map(({ message }) => (
          <Note text={message} />
        ))}
        {fix && (
          <p>
            <b>Fix:</b> <Prose text={fix.message} />{" "}
            {fix.edits.length > 0 && (
              <button
                class="more"
                disabled={waitsFor === "build"}
                onClick={() => onFix(diagnostic)}
              >
                Apply
              </button>
            )}
          </p>
        )}
      </li>
    );
  };
  return (
    <Panel
      area="problems"
      title="Problems"
      note={waitsFor && (waitsFor === "types" ? "checking types…" : "checking…")}
      tools={tally}
    >
      {failure && <p class="notice warning">{failure}</p>}
      <ul class="scroll" aria-label="Problems">
        {diagnostics.slice(0, MOST_SHOWN).map(problem)}
      </ul>
    </Panel>
  );
}

/** A drawing, such as a conflict's derivations, is folded to its first line. */
function Note({ text }: { text: string }): VNode {
  const [first, ...rest] = text.split("\n");
  if (rest.length === 0)
    return (
      <p>
        <Prose text={text} />
      </p>
    );
  return (
    <details>
      <summary>{first}</summary>
      <pre>{rest.join("\n")}</pre>
    </details>
  );
}
