import { autocompletion } from "@codemirror/autocomplete";
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { documentOf } from "./document.js";
import type { Document, Kind, SyntaxNode } from "./generated/turtle.editor.js";
import { Token, tokenName } from "./generated/turtle.tokens.js";

const KEYWORDS: number[] = [Token.LET, Token.TO, Token.REPEAT, Token.IF, Token.ELSE];
const BUILT_IN = ["forward", "turn", "color"];

/** The nodes of some kinds that stand before an offset, in the blocks and procedures around it. */
function declarationsAt(document: Document, offset: number, kinds: Kind[]): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let node = document.nodeAt(offset).parent; node; node = node.parent) {
    found.push(
      ...node.children.filter(({ kind, start }) => kinds.includes(kind) && start < offset),
    );
  }
  return found;
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const document = documentOf(state);
  const { start, tokens, rules } = document.complete(pos);
  if (start === pos && !explicit) return null;
  const declared = (...kinds: Kind[]): string[] =>
    declarationsAt(document, start, kinds).map((node) => (node.field("name") ?? node).text);
  const offer = (type: string, labels: string[]): Completion[] =>
    [...new Set(labels)].filter(Boolean).map((label) => ({ label, type }));
  const options = [
    ...offer("keyword", tokens.filter((token) => KEYWORDS.includes(token)).map(tokenName)),
    ...offer("variable", rules.includes("variable") ? declared("Let", "parameter") : []),
    ...offer(
      "function",
      rules.includes("procedure") ? [...BUILT_IN, ...declared("Procedure")] : [],
    ),
  ];
  return { from: start, options };
}

export const completion = autocompletion({ override: [complete] });
