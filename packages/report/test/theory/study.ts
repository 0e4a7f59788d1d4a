import { defaultLimits, Diagnostics, textOf } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { GrammarStudy, PatternStudy } from "@tsbison/report/figures";
import { build, rules } from "../../../lexer-spec/test/automata/build.ts";

/** Undefined when the grammar has errors. */
export function tryStudy(text: string, isTextbook = true) {
  const grammar = readGrammar({ name: "test.y", text }, { actions: false }, new Diagnostics());
  return grammar && new GrammarStudy(grammar, isTextbook, defaultLimits);
}

export function studyOf(text: string, isTextbook = true) {
  const study = tryStudy(text, isTextbook);
  if (!study) throw new Error(`not a valid grammar:\n${text}`);
  return study;
}

/** Tokens by the names that the study shows, with blanks between. */
export function tokensOf({ notation }: GrammarStudy, names: string) {
  const named = (name: string) => notation.tokens.find((token) => notation.name(token) === name)!;
  return (names.match(/\S+/g) ?? []).map((name) => ({ symbol: named(name) }));
}

/** With the DFA that a scanner of these patterns has. */
export function patternsOf(...patterns: string[]) {
  const { spec, dfa } = build(rules(...patterns));
  const written = spec.rules.map((rule) => ({ ...rule, text: textOf(rule.span) }));
  return { study: new PatternStudy(written, dfa.alphabet.highest), dfa };
}
