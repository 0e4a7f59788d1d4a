import { positionAt } from "@tsbison/core";
import {
  DEAD_STATE,
  type Dfa,
  type GroupStep,
  type ScannerSpec,
  type TrailingSplit,
} from "@tsbison/lexer-spec";
import { code, data, literal, type Code } from "../code.ts";
import { valueUnit, type Unit } from "../link/units.ts";
import { arrayOf, listUnit, numberUnit, tableUnit } from "../tables/table-units.ts";

/** The DFA as the runtime's scanner/generated.ts declares it. */
export function dfaUnits(dfa: Dfa, spec: ScannerSpec): Unit[] {
  const { rangeStarts, rangeClasses, classCount } = dfa.alphabet;
  const width = classCount + 1;
  const firstWide = rangeStarts.findLastIndex((start) => start <= 128);
  const asciiColumns = (): number[] => {
    let range = 0;
    return Array.from({ length: 128 }, (_, character) => {
      if (rangeStarts[range + 1] === character) range++;
      return rangeClasses[range] + 1;
    });
  };
  const splitText = (split: TrailingSplit): string => {
    if (split.kind === "variable") return `[${split.head * width}, ${split.reversedTail * width}]`;
    if (split.kind === "fixedHead") return String(split.length);
    return split.length > 0 ? String(-split.length) : "undefined";
  };
  const splits = [...dfa.splits].map(([rule, split]) => `  ${rule}: ${splitText(split)},\n`);
  const lists = (): Code => arrayOf((dfa.acceptLists ?? []).map((list) => `[${list.join(", ")}]`));
  return [
    tableUnit(
      "yydfa",
      () => rowsOf(dfa, width),
      "A row a state: its rule, then the next row's index for each class of characters. 0 is dead.",
    ),
    numberUnit("yyrowWidth", width),
    numberUnit("yywideColumn", rangeClasses[firstWide] + 1, "The column of every other character."),
    listUnit("yyasciiColumns", asciiColumns, "The column of each ASCII character."),
    listUnit(
      "yyrangeStarts",
      () => rangeStarts.slice(firstWide),
      "The other characters, in ranges.",
    ),
    listUnit(
      "yyrangeColumns",
      () => rangeClasses.slice(firstWide).map((each) => each + 1),
      "The column of each range.",
    ),
    numberUnit("yyonlyEntry", dfa.starts[0].midLine * width, "The row at which a match starts."),
    listUnit(
      "yyentries",
      () =>
        dfa.starts.flatMap(({ midLine, atLineStart }) => [midLine * width, atLineStart * width]),
      "Each start condition's first row, in mid-line and at the start of a line.",
    ),
    valueUnit(
      "yyacceptLists",
      () => code`const yyacceptLists: readonly (readonly number[])[] = ${lists()};`,
      "All the rules that each state accepts.",
    ),
    valueUnit(
      "yysplits",
      () =>
        code`const yysplits: Readonly<Record<number, number | readonly [number, number] | undefined>> = {\n${splits}};`,
      "For `r/s`: the length of `r`, or minus the length of `s`, or the DFA's entries for the two.",
    ),
    valueUnit("yygroupPrograms", () => groupPrograms(dfa)),
    listUnit(
      "yyruleLines",
      () => [0, ...spec.rules.map(({ span }) => positionAt(span.file, span.start).line)],
      "The line of each rule.",
    ),
  ];
}

function rowsOf({ stateCount, next, accepts }: Dfa, width: number): Int32Array[] {
  const cells = new Int32Array(stateCount * width);
  for (let state = 0, from = 0, to = 0; state < stateCount; state++) {
    cells[to++] = accepts[state];
    for (let column = 1; column < width; column++) cells[to++] = next[from++] * width;
  }
  return Array.from({ length: stateCount }, (_, state) =>
    cells.subarray(state * width, (state + 1) * width),
  );
}

function groupPrograms({ groups }: Dfa): Code {
  const programs = [...groups].map(([rule, { names, steps }]) => {
    const lists = code`names: ${arrayOf(names.map(literal))}, steps: ${arrayOf(steps.map(stepText))}`;
    return code`  ${data(String(rule))}: { ${lists} },\n`;
  });
  return code`const yygroupPrograms: Readonly<Record<number, YYGroupProgram>> = {\n${programs}};`;
}

function stepText(step: GroupStep): string {
  switch (step.kind) {
    case "take":
      return `{ take: [${step.classes.map((each) => each + 1).join(", ")}] }`;
    case "fork":
      return `{ next: [${step.first}, ${step.second}] }`;
    case "jump":
      return `{ next: [${step.target}] }`;
    case "mark":
      return `{ mark: ${step.slot} }`;
    case "accept":
      return "{ next: [] }";
  }
}

/** Whether some cycle passes through no accepting state. Without one, backing up is bounded. */
export function canOvershoot({
  stateCount,
  next,
  accepts,
  alphabet: { classCount },
}: Dfa): boolean {
  const isOpen = (state: number): boolean => state !== DEAD_STATE && accepts[state] === 0;
  const open = Array.from({ length: stateCount }, (_, state) => state).filter(isOpen);
  const rowOf = (state: number): Int32Array =>
    next.subarray(state * classCount, (state + 1) * classCount);
  const waysIn = new Int32Array(stateCount);
  for (const state of open) for (const target of rowOf(state)) waysIn[target]++;
  // Kahn's topological sort takes every state only if there is no cycle.
  const sorted = open.filter((state) => waysIn[state] === 0);
  for (const state of sorted) {
    for (const target of rowOf(state))
      if (--waysIn[target] === 0 && isOpen(target)) sorted.push(target);
  }
  return sorted.length < open.length;
}
