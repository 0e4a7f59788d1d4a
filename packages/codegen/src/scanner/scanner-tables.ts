import { presumedPositionAt } from "@tsbison/core";
import type { Alphabet, Dfa, GroupStep, ScannerSpec, TrailingSplit } from "@tsbison/lexer-spec";
import { code, literal, type Code } from "../code.ts";
import { value, type Supplies } from "../link/units.ts";
import { arrayOf, listOf, packed } from "../tables/lists.ts";
import { isPrintable, rowsOf } from "../tables/rows.ts";

/** The DFA as the runtime's scanner/tables.ts declares it. */
export function dfaSupplies(dfa: Dfa, spec: ScannerSpec): Supplies {
  const { alphabet, stateCount, next, starts } = dfa;
  const { rangeStarts, rangeClasses, classCount } = alphabet;
  const firstWide = rangeStarts.findLastIndex((start) => start <= 128);
  const asciiClasses = (): number[] => {
    let range = 0;
    return Array.from({ length: 128 }, (_, character) => {
      if (rangeStarts[range + 1] === character) range++;
      return rangeClasses[range];
    });
  };
  const table = (): Code => {
    const rows = Array.from({ length: stateCount }, (_, state) =>
      next.subarray(state * classCount, (state + 1) * classCount),
    );
    return isPrintable(stateCount, classCount) ? rowsOf(rows, classNames(alphabet)) : packed(rows);
  };
  const splits = [...dfa.splits].flatMap(([rule, split]) => splitEntry(rule, split));
  const lines = (): number[] =>
    spec.rules.map(({ span }) => presumedPositionAt(span.file, span.start).line);
  return {
    "scanner/yydfa": value(table),
    "scanner/yyclassCount": value(() => classCount),
    "scanner/yyaccepts": value(() => listOf(dfa.accepts)),
    "scanner/yyasciiClasses": value(() => listOf(asciiClasses())),
    "scanner/yyrangeStarts": value(() => listOf(rangeStarts.slice(firstWide))),
    "scanner/yyrangeClasses": value(() => listOf(rangeClasses.slice(firstWide))),
    "scanner/yywideClass": value(() => rangeClasses[firstWide]),
    "scanner/yyonlyEntry": value(() => starts[0].midLine),
    "scanner/yyentries": value(() =>
      listOf(starts.flatMap((each) => [each.midLine, each.atLineStart])),
    ),
    "scanner/yyacceptLists": value(() =>
      arrayOf((dfa.acceptLists ?? []).map((list) => `[${list.join(", ")}]`)),
    ),
    "scanner/yysplits": value(() => code`{\n${splits}}`),
    "scanner/yygroupPrograms": value(() => groupPrograms(dfa)),
    "scanner/yyruleLines": value(() => listOf([0, ...lines()])),
  };
}

/** Each class by its characters, or as `other` if it takes in those that no pattern names. */
function classNames({ classCount, rangeStarts, rangeClasses, highest }: Alphabet): string[] {
  const spell = (code: number): string => {
    const escape = { 9: "\\t", 10: "\\n", 13: "\\r", 32: "' '" }[code];
    if (escape) return escape;
    return code > 32 && code < 127
      ? String.fromCharCode(code)
      : `\\x${code.toString(16).padStart(2, "0")}`;
  };
  const names = Array.from({ length: classCount }, () => "");
  rangeStarts.forEach((first, range) => {
    const last = (rangeStarts[range + 1] ?? highest + 1) - 1;
    names[rangeClasses[range]] += first === last ? spell(first) : `${spell(first)}-${spell(last)}`;
  });
  return names.with(rangeClasses.at(-1)!, "other");
}

function splitEntry(rule: number, split: TrailingSplit): string[] {
  if (split.kind === "variable") return [`  ${rule}: [${split.head}, ${split.reversedTail}],\n`];
  if (split.kind === "fixedHead") return [`  ${rule}: ${split.length},\n`];
  return split.length > 0 ? [`  ${rule}: ${-split.length},\n`] : [];
}

function groupPrograms({ groups }: Dfa): Code {
  const programs = [...groups].map(([rule, { names, steps }]) => {
    const lists = code`names: ${arrayOf(names.map(literal))}, steps: ${arrayOf(steps.map(stepText))}`;
    return code`  ${rule}: { ${lists} },\n`;
  });
  return code`{\n${programs}}`;
}

function stepText(step: GroupStep): string {
  switch (step.kind) {
    case "take":
      return `{ take: [${step.classes.join(", ")}] }`;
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
