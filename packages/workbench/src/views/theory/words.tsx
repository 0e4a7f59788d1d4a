import type { Span, Text, TooLarge } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { Empty } from "../../ui/controls.tsx";
import type { Linker } from "./places.ts";

const CLASSES: Readonly<Record<Span["style"], string>> = {
  token: "token",
  nonterminal: "nonterminal",
  code: "",
  state: "state",
  dot: "dot",
  shift: "entry shift",
  reduce: "entry reduce",
  goto: "entry goto",
  accept: "entry accept",
  conflict: "entry conflict",
};

export function Words({ text, linker }: { text: Text; linker?: Linker }): VNode {
  const pieces = text.map((piece) => {
    if (typeof piece === "string") return piece;
    const href = piece.link && linker?.(piece.link);
    return (
      <a class={`word ${CLASSES[piece.style]}`} href={href}>
        {piece.text}
      </a>
    );
  });
  return <>{pieces}</>;
}

/** `advice` stands in for the refusal's own, which speaks of the command's flags. */
export function Refusal({ error, advice }: { error: TooLarge; advice: string }): VNode {
  return (
    <Empty>
      This is more than the page can show: {error.message}. {advice}
    </Empty>
  );
}
