// Under `--no-actions` a scanner rule does only what its action plainly does. Where the action does
// more, the parser is given other tokens than its author's was, and a syntax error needs that said.
import { effectOf, HOOKS } from "@tsbison/actions";
import { CodeLexer, findBlockEnd, positionAt, spanOf, textOf, type Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerRule, ScannerSpec } from "@tsbison/lexer-spec";
import { ScannerEffects, type ScannerEffect } from "@tsbison/report";

/** A note for each rule, by its number, that may scan differently without its action. */
export function droppedActionNotes(spec: ScannerSpec, grammar: Grammar): Map<number, string> {
  const effects = new ScannerEffects(spec, grammar);
  const helpers = new Map<string, string | undefined>();
  const hookIn = (name: string): string | undefined => {
    if (!helpers.has(name)) helpers.set(name, inputHookAmong(wordsOf(bodyOf(name, spec))));
    return helpers.get(name);
  };
  const differenceOf = (rule: ScannerRule): string | undefined => {
    const words = wordsOf(rule.droppedAction);
    const own = inputHookAmong(words);
    if (own) return `calls ${own}(), so here the rule takes only its own match`;
    const helper = words.find((word, at) => words[at + 1] === "(" && hookIn(word));
    if (helper) {
      return `calls ${hookIn(helper)}() through ${helper}(), so here the rule takes only its own match`;
    }
    return choiceOfToken(words, effects.ofRule(rule).at(-1), grammar);
  };
  const notes = new Map<number, string>();
  for (const rule of spec.rules) {
    const difference = differenceOf(rule);
    if (!difference) continue;
    const place = `${spec.file.name}:${positionAt(spec.file, rule.span.start).line}`;
    const dropped = `--no-actions dropped the action of ${textOf(rule.span)} (${place})`;
    notes.set(rule.number, `${dropped}, which ${difference}`);
  }
  return notes;
}

function choiceOfToken(
  words: readonly string[],
  last: ScannerEffect | undefined,
  { symbols }: Grammar,
): string | undefined {
  const returned = words.flatMap((word, at) =>
    word === "return" ? [words.slice(at + 1, words.indexOf(";", at))] : [],
  );
  if (returned.length === 0) return undefined;
  if (last?.kind === "return" && last.symbol === undefined) {
    return "computes its token, so here the rule returns an invalid one";
  }
  const isOne = new Set(returned.map((each) => each.join(" "))).size === 1;
  const returns = ["return", "returnCharacter", "terminate"].includes(last?.kind ?? "");
  if (!returns) return "only sometimes returns a token, so here the rule never does";
  if (isOne && !returned[0].includes("?")) return undefined;
  const taken = last?.kind === "return" ? symbols[last.symbol!].name : "the same one";
  return `returns one of several tokens, so here the rule always returns ${taken}`;
}

/** `input` or `unput`, which move the scanner by an amount that only running them would tell. */
function inputHookAmong(words: readonly string[]): string | undefined {
  const movesInput = (word: string): boolean =>
    effectOf(word) === "input" || HOOKS.get(word)?.name === "unput";
  return words.find((word, at) => words[at + 1] === "(" && movesInput(word));
}

/** The braces of a C function that the scanner's file defines. */
function bodyOf(name: string, { file }: ScannerSpec): Span | undefined {
  if (!/^\w+$/.test(name) || ["if", "for", "while", "switch"].includes(name)) return undefined;
  const heading = new RegExp(String.raw`\b${name}\s*\([^(){};]*\)\s*(?=\{)`).exec(file.text);
  if (!heading) return undefined;
  const open = heading.index + heading[0].length;
  return spanOf(file, open, findBlockEnd(file.text, open, "c").end);
}

function wordsOf(code: Span | undefined): string[] {
  if (!code) return [];
  const lexer = new CodeLexer(code.file.text, code.start, "c", code.end);
  const words: string[] = [];
  while (lexer.next() !== "end") {
    if (lexer.kind !== "comment" && lexer.kind !== "newline") words.push(lexer.token);
  }
  return [...words, ";"];
}
