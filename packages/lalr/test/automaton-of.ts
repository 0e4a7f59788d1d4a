import { Diagnostics, defaultLimits } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { buildAutomaton } from "@tsbison/lalr";

export function tryAutomaton(text: string, defines = {}, limits = defaultLimits, name = "g.y") {
  const diagnostics = new Diagnostics(() => false);
  const grammar = readGrammar({ name, text }, { actions: false, defines }, diagnostics);
  const automaton = grammar && buildAutomaton(grammar, limits, diagnostics);
  return { automaton, errors: diagnostics.list };
}

export function automatonOf(text: string, defines = {}, name?: string) {
  const { automaton, errors } = tryAutomaton(text, defines, defaultLimits, name);
  if (!automaton) throw new Error(errors.map(({ message }) => message).join("\n"));
  return automaton;
}
