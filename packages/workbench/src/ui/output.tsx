import type { VNode } from "preact";
import type { OutputPiece } from "../running/protocol.ts";
import { useScrolledToEnd } from "./use-scroll-box.ts";

/** What a program has written, with our own remarks among it. */
export function Output({ pieces }: { pieces: readonly Omit<OutputPiece, "after">[] }): VNode {
  const runs: { kind: OutputPiece["kind"]; text: string }[] = [];
  for (const { kind, text } of pieces) {
    const last = runs.at(-1);
    if (last?.kind === kind && kind !== "remark") last.text += text;
    else runs.push({ kind, text });
  }
  return (
    <div class="scroll output" role="log" aria-label="Output" ref={useScrolledToEnd(pieces.length)}>
      {runs.map(({ kind, text }) => (
        <samp class={`is-${kind}`}>{text}</samp>
      ))}
    </div>
  );
}
