import { harmless } from "@tsbison/compiler";
import type { Fault, Marks } from "../mark.ts";

const MOST = { lines: 25, columns: 200 };
/** Of the lines that are right, so many are shown before the first that is not. */
const LEAD = 10;

/** Text of a student's, which must not pass for a line of ours. */
export function onOneLine(text: string): string {
  return harmless(text).replaceAll("\n", "<U+000A>").replaceAll("\t", " ");
}

/** It tells nothing of a hidden test but whether it passed. Only so many faults are explained. */
export function studentReport(labName: string, marks: Marks, mostExplained: number): string {
  const { notes, obstacle, results, score, total } = marks;
  const lines = notes.map(onOneLine);
  if (obstacle) {
    lines.push(
      `FAIL  ${obstacle.kind === "missing" ? "the files are there" : "the files have no errors"}`,
    );
    lines.push(
      ...indented(excerpt(obstacle.text), 6),
      `The ${results.length} tests cannot run until that is mended.`,
    );
  }
  let [explained, hiddenSoFar] = [0, 0];
  for (const { name, weight, hidden, passed, fault } of obstacle ? [] : results) {
    const title = hidden ? `hidden test ${++hiddenSoFar}` : onOneLine(name);
    lines.push(`${passed ? "pass" : "FAIL"}  ${title}${weight === 1 ? "" : ` (${weight} marks)`}`);
    if (fault && !hidden && explained++ < mostExplained)
      lines.push(...indented(explanationOf(fault), 6));
  }
  if (explained > mostExplained) lines.push("--all explains the other failures too.");
  return `${[...lines, `${onOneLine(labName)}: ${score} of ${total}`].join("\n")}\n`;
}

function explanationOf({ reason, input, expected, got }: Fault): string[] {
  const lines = reason === undefined ? [] : excerpt(reason);
  if (input === undefined || expected === undefined || got === undefined) return lines;
  const [wanted, printed] = [expected.split("\n"), got.split("\n")];
  const differs = wanted.findIndex((line, at) => line !== printed[at]);
  const first = reason ? 0 : differs < 0 ? wanted.length : differs;
  const from = first < MOST.lines ? 0 : first - LEAD;
  const section = (label: string, text: string, start: number): string[] => [
    `${label}:`,
    ...indented(text === "" ? ["(nothing)"] : excerpt(text, start), 2),
  ];
  return [
    ...lines,
    ...section("input", input, 0),
    ...section("expected", expected, from),
    ...(reason && got === "" ? [] : section("got", got, from)),
    ...(!reason && wanted.length > 1 ? [`Line ${first + 1} is the first that differs.`] : []),
  ];
}

function excerpt(text: string, from = 0): string[] {
  const all = text.trimEnd().split("\n");
  const shown = all.slice(from, from + MOST.lines);
  const left = all.length - from - shown.length;
  return [
    ...(from > 0 ? [`(${from} lines before)`] : []),
    ...shown.map((line) =>
      harmless(line.length > MOST.columns ? `${line.slice(0, MOST.columns)}…` : line),
    ),
    ...(left > 0 ? [`(${left} more lines)`] : []),
  ];
}

function indented(lines: readonly string[], blanks: number): string[] {
  return lines.map((line) => (line === "" ? "" : " ".repeat(blanks) + line));
}
