import type { Vertex } from "../model.ts";
import type { GraphNode } from "./graph-layout.ts";
import { textWidth } from "./text-width.ts";

export const BOX = { heading: 22, line: 16, padding: 10 };
export const CAPTION_HEIGHT = 18;
/** Of the arrow that marks a start state. */
export const ENTRY_LENGTH = 22;

/** The room that a vertex takes. */
export function nodeOf({ id, name, lines, remark }: Vertex): GraphNode {
  if (!lines) {
    const width = Math.max(32, textWidth(name) + 16);
    const caption = remark ? { width: textWidth(remark), height: CAPTION_HEIGHT } : undefined;
    return { id, width, height: width, isRound: true, caption };
  }
  const heading = textWidth(remark ? `${name}  ${remark}` : name);
  const widest = lines.reduce((most, line) => Math.max(most, textWidth(line)), heading);
  const height = BOX.heading + lines.length * BOX.line + 8;
  return { id, width: widest + 2 * BOX.padding, height, isRound: false };
}
