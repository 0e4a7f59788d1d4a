// Runs a random parser as tsbison builds it, with the harness and scanner of bison-parser.ts.
import { load } from "../support/load.ts";
import { FUEL, LETTERS, type RandomParser } from "./random-parser.ts";

/** Where the tokens come from: the grammar's own `yylex`, a .l file, or `push`. */
export const DRIVERS = ["yylex", "scanner", "push"] as const;
export type Driver = (typeof DRIVERS)[number];

function createHarness({ features, names }: RandomParser) {
  const state = { lines: [] as string[], text: "", offset: 0, made: 0, actions: 0 };
  const say = (line: string) => void state.lines.push(line);
  const scan = (Token: Record<string, number>) => {
    while (/\s/.test(state.text[state.offset] ?? "")) state.offset++;
    const { text, offset: start } = state;
    const character = text[start];
    const lines = text.slice(0, start).split("\n");
    const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
    const end = character ? ++state.offset : start;
    const name = names.find((each) => LETTERS[each] === character);
    say(`scan ${start}`);
    return {
      token: name ? Token[name] : (character?.charCodeAt(0) ?? 0),
      value: 1000 + start,
      location: {
        ...{ first_line: line, first_column: column, start },
        ...{ last_line: line, last_column: column + end - start, end },
      },
    };
  };
  const place = (at) => {
    if (features.locations)
      say(`at ${at.first_line}.${at.first_column}-${at.last_line}.${at.last_column}`);
  };
  const functions = {
    say,
    scan,
    place,
    value: (value: number) => say(`value ${value}`),
    flag: (value: unknown) => say(`flag ${Number(Boolean(value))}`),
    print: (out, value: number) => out.write(String(value)),
    fresh: () => ++state.made,
    both: (a: number, b: number) => (say(`merge ${a} ${b}`), ++state.made),
    isSpent: () => ++state.actions > FUEL,
    every: (count: number) => state.actions % count === 0,
  };
  const begin = (text: string) =>
    Object.assign(state, { lines: [], text, offset: 0, made: 0, actions: 0 });
  return { functions, begin };
}

const OWN_LEXER = `
function yylex() {
  const next = scan(Token);
  yylval = next.value;
  yylloc = next.location;
  return next.token;
}
export function forgetLocation() {
  yylloc = { first_line: 1, first_column: 1, last_line: 1, last_column: 1, start: 0, end: 0 };
}`;

function epilogueOf({ features }: RandomParser) {
  return `
function yyerror(message: string) {
  say("error: " + message);
  ${features.locations ? "place(yylloc);" : ""}
}
function yyreport_syntax_error({ unexpected, expected }: Problem) {
  say("custom error");
  if (unexpected !== undefined) say("unexpected " + unexpected);
  if (${features.lac}) for (const name of expected) say("expected " + name);
}`;
}

function scannerOf({ names, text }: RandomParser) {
  const rule = (pattern: string, token: string) =>
    `${pattern} { yylval = 1000 + yylloc.start; say("scan " + yylloc.start); return ${token}; }`;
  const named = names.map((name) => rule(`"${LETTERS[name]}"`, name));
  const literals = new Set(text.match(/(?<=')[^\w\s](?=')/g));
  // As a string, a character that the grammar lacks would lose its code, which yychar shows.
  const others = [
    ...[...literals].map((each) => rule(`"${each}"`, "yytext")),
    rule(".", "yytext.charCodeAt(0)"),
  ];
  return ["%%", "[ \\n]+ ;", ...named, ...others, rule("<<EOF>>", "0"), ""].join("\n");
}

/** Gives a function from an input to the lines that the parser logs. */
export function buildWithTsbison(parser: RandomParser, driver: Driver, onStep?: (step) => void) {
  const { functions, begin } = createHarness(parser);
  // On the first line, so that each rule has the line that bison's trace gives it.
  const head = `%{ import { ${Object.keys(functions)} } from "harness"; %} %define api.value.type {number} `;
  const { yyparse, yyrestart, createParser, Token, forgetLocation } = load({
    grammar: head + parser.text + epilogueOf(parser) + (driver === "yylex" ? OWN_LEXER : ""),
    scanner: driver === "scanner" ? scannerOf(parser) : undefined,
    imports: { harness: functions },
    warnings: ["none"],
    debug: onStep && true,
  });
  const options = onStep ? { onStep } : { trace: functions.say };
  const push = () => {
    const pushed = createParser(options);
    for (;;) {
      const { token, value, location } = functions.scan(Token);
      const status = pushed.push(token, value, location);
      if (status !== "more") return status === "accept" ? 0 : 1;
    }
  };
  return (input: string) => {
    const { lines } = begin(input);
    if (driver === "scanner") yyrestart(input);
    if (driver === "yylex") forgetLocation();
    functions.say(`result ${driver === "push" ? push() : yyparse(options)}`);
    return lines;
  };
}
