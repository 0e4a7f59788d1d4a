import type { Features } from "@tsbison/runtime";

export type Uses = (feature: keyof Features) => boolean;

const FEATURE_TEST = /^( *)if \((!?)yyuses\.(\w+)(\)| && )(.*)$/;

/**
 * Resolves the runtime's `if (yyuses.name)` statements. It goes by indentation, which Prettier
 * keeps regular.
 */
export function specialize(lines: readonly string[], features: Uses): string[] {
  const kept: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    const test = FEATURE_TEST.exec(lines[at]);
    if (!test) {
      if (lines[at].includes("yyuses")) throw new Error(`cannot specialize: ${lines[at]}`);
      kept.push(lines[at]);
      continue;
    }
    const [, indent, not, name, operator, rest] = test;
    const holds = features(name as keyof Features) === !not;
    const endOfBlock = (from: number): number => {
      while (lines[from] === "" || lines[from]?.startsWith(`${indent} `)) from++;
      return from;
    };
    const keep = (from: number, to: number): void => {
      const body = lines.slice(from, to).map((line) => line.slice(2));
      kept.push(...specialize(body, features));
    };
    if (rest.endsWith("{")) {
      const close = endOfBlock(at + 1);
      const hasElse = lines[close] === `${indent}} else {`;
      const end = hasElse ? endOfBlock(close + 1) : close;
      if (!holds) keep(close + 1, end);
      else if (operator === ")") keep(at + 1, close);
      else kept.push(`${indent}if (${rest}`, ...specialize(lines.slice(at + 1, end + 1), features));
      at = end;
    } else {
      let end = at;
      while (!lines[end].endsWith(";")) end++;
      const statement = [rest, ...lines.slice(at + 1, end + 1)].map((line) => line.trim());
      const head = operator === ")" ? indent : `${indent}if (`;
      if (holds) kept.push(head + statement.join(" ").trim());
      at = end;
    }
  }
  return kept;
}
