import { Readable } from "node:stream";
import { createRandom } from "../../support/random.ts";
import { load } from "../../support/load.ts";
import { helperFunctions, withHelpersInline } from "./helpers.ts";
import { lineAmongRules, type RandomScanner } from "./random-scanner.ts";

/** Stands in for `#` in some scanners, so that flex can judge characters of two UTF-16 units. */
const WIDE = "😀";

/** The ways to hand a scanner the same input. */
export const DELIVERIES = {
  whole: (input: string) => input,
  "a unit at a time": (input: string) => {
    const units = input.split("");
    return () => units.shift() ?? null;
  },
  "as a CRLF file's bytes": (input: string) => Buffer.from(input.replaceAll("\n", "\r\n")),
};

export type Delivery = keyof typeof DELIVERIES;

/** Writes the scanner in one of several styles, which must all behave alike, and builds it. */
export function buildWithTsbison({ seed, declarations, rules }: RandomScanner) {
  const random = createRandom(~seed);
  const characters = random.pick(["narrow", "narrow", "wide", "bytes"]);
  const widen = (text: string) => (characters === "wide" ? text.replaceAll("#", WIDE) : text);
  const place = random.pick(["inline", "inline", "epilogue", "instance"]);
  const functions = (at: string) => (place === at ? helperFunctions(rules) : "");
  const code = place === "inline" ? withHelpersInline(rules, "typescript") : rules;
  const text = widen(`${characters === "bytes" ? "%option bytes" : ""}
${declarations}
%code instance {
let steps = 0, depth = 0;
${functions("instance")}
}
%%
${characters === "wide" ? code.replaceAll("yyleng", "[...yytext].length") : code}
%%
${functions("epilogue")}
`);
  const { createScanner, scanAsync, diagnostics } = load({ scanner: text });
  const trace = (input: string, delivery: Delivery) => {
    let output = "";
    const yyout = { write: (piece: string) => (output += piece) };
    const scanner = createScanner(DELIVERIES[delivery](widen(input)), { yyout });
    for (let token; (token = scanner.yylex());) output += `=${token}`;
    return output.replaceAll(WIDE, "#");
  };
  const traceAsync = async (input: string) => {
    let output = "";
    const yyout = { write: (piece: string) => (output += piece) };
    const units = Readable.from(widen(input).split(""));
    for await (const { type } of scanAsync(units, { yyout })) output += `=${type}`;
    return output.replaceAll(WIDE, "#");
  };
  const unmatchable = diagnostics
    .filter(({ category }) => category === "unmatchable-rule")
    .map(({ line }) => lineAmongRules(text, line));
  return { text, trace, traceAsync, unmatchable, keepsCrlf: characters === "bytes" };
}
