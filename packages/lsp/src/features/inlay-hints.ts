import { textOf, type Span } from "@tsbison/core";
import type { Element } from "@tsbison/grammar";
import { InlayHintKind, type InlayHint } from "vscode-languageserver";
import { alternativesOf, referencesOf } from "../names/alternatives.ts";
import type { Program } from "../program.ts";

const LONGEST_HINT = 24;

/** After each `$n` and `@n`, the symbol that it counts to. */
export function inlayHintsOf(program: Program, { file, start, end }: Span): InlayHint[] {
  const { tree } = program.sketch;
  const shown = (tree ? alternativesOf(tree) : []).filter(
    ({ span }) => span.file === file && span.start <= end && start <= span.end,
  );
  return shown.flatMap(referencesOf).flatMap(({ target, element, span }) => {
    if (typeof target !== "number" || !element || span.end < start || span.start > end) return [];
    const label = shownAs(element);
    return {
      position: program.rangeOf(span).end,
      label,
      kind: InlayHintKind.Parameter,
      paddingLeft: true,
    };
  });
}

export function shownAs({ label, token }: Element): string {
  const text =
    label?.value ?? (token.kind === "code" ? "{…}" : textOf(token.span).replace(/\s+/g, " "));
  const characters = [...text];
  return characters.length > LONGEST_HINT
    ? `${characters.slice(0, LONGEST_HINT - 1).join("")}…`
    : text;
}
