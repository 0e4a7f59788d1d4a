import type { VNode } from "preact";
import type { OutputPiece } from "../running/protocol.ts";
import { SourceLines } from "./source-lines.tsx";
import { classes } from "./text.ts";
import { useScrolledToEnd } from "./use-scroll-box.ts";
import { ValueView } from "./value-view.tsx";

/** What a program has written, with our own remarks among it. */
export function Output({ pieces }: { pieces: readonly Omit<OutputPiece, "after">[] }): VNode {
  const runs: Omit<OutputPiece, "after">[] = [];
  const isPlain = ({ kind, places, trees }: (typeof runs)[number]): boolean =>
    kind !== "remark" && !places && !trees;
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last?.kind === piece.kind && isPlain(last) && isPlain(piece)) {
      runs[runs.length - 1] = { ...last, text: last.text + piece.text };
    } else runs.push(piece);
  }
  return (
    <div class="scroll output" role="log" aria-label="Output" ref={useScrolledToEnd(pieces.length)}>
      {runs.map(({ kind, text, places, trees }) => (
        <>
          <samp class={classes(`is-${kind}`, trees && "one-line")}>
            {text}
            <SourceLines places={places} />
          </samp>
          {trees?.map((tree) => (
            <ValueView tree={tree} />
          ))}
        </>
      ))}
    </div>
  );
}
