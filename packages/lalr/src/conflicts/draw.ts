import type { Grammar } from "@tsbison/grammar";
import type { Choice, ConflictExplanation, Derivation } from "./model.ts";

/** The example and both derivations in bison's layout, as lines joined by `\n`, not indented. */
export function drawExplanation(grammar: Grammar, explanation: ConflictExplanation): string {
  const { choices, unifying, kind } = explanation;
  const titles = kind === "shift/reduce" ? ["Shift", "Reduce"] : ["First reduce", "Second reduce"];
  const example = (label: string, choice: Choice): string[] => [
    `${label}: ${drawExample(grammar, choice)}`,
    ...(choice.text ? [`As source text: ${visible(choice.text)}`] : []),
  ];
  const showsGrouping = unifying && choices[0].groupedText !== choices[1].groupedText;
  return choices
    .flatMap((choice, index) => [
      ...(unifying ? [] : example(index === 0 ? "First example" : "Second example", choice)),
      ...(unifying && index === 0 ? example("Example", choice) : []),
      `${titles[index]} derivation`,
      ...drawTree(grammar, choice.derivation).map((line) => `  ${line}`),
      ...(showsGrouping && choice.groupedText ? [`  reads ${visible(choice.groupedText)}`] : []),
    ])
    .join("\n");
}

export function drawExample(grammar: Grammar, { symbols, dot }: Choice): string {
  return symbols
    .map((symbol) => grammar.symbols[symbol].name)
    .toSpliced(dot, 0, "•")
    .join(" ");
}

/** Keeps a sample on one line: a line break becomes `\n`, and so on. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

/** A symbol, and under it its rule's symbols, each wide enough for the tree below it. */
function drawTree(grammar: Grammar, { symbol, rule, children, dot }: Derivation): string[] {
  const { name } = grammar.symbols[symbol];
  if (!children) return [name];
  const blocks = [[rule === undefined ? "↳" : `↳ ${rule}:`]];
  if (children.length === 0) blocks.push(["ε"]);
  for (const child of children) blocks.push(drawTree(grammar, child));
  if (dot !== undefined) blocks.splice(1 + (children.length === 0 ? 1 : dot), 0, ["•"]);
  return [name, ...sideBySide(blocks)];
}

function sideBySide(blocks: readonly (readonly string[])[]): string[] {
  const lines: string[] = [];
  const filled: number[] = [];
  let column = 0;
  for (const block of blocks) {
    const widths = block.map((line) => [...line].length);
    block.forEach((text, row) => {
      lines[row] = (lines[row] ?? "") + " ".repeat(column - (filled[row] ?? 0)) + text;
      filled[row] = column + widths[row];
    });
    column += Math.max(...widths) + 1;
  }
  return lines;
}
