import type { VNode } from "preact";

/** A message of the generator's, in which backquotes mark code. */
export function Prose({ text }: { text: string }): VNode {
  const parts = text.split(/`([^`\n]+)`/);
  return <>{parts.map((part, at) => (at % 2 ? <code class="source-text">{part}</code> : part))}</>;
}
