import { defaultLimits, Diagnostics, type Edit } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { buildAutomaton, checkConflicts, type ExplainOptions } from "@tsbison/lalr";

/** Undefined when the grammar has errors. */
export function tryBuild(text: string) {
  const diagnostics = new Diagnostics();
  const grammar = readGrammar({ name: "test.y", text }, { actions: false }, diagnostics);
  return grammar && buildAutomaton(grammar, defaultLimits, diagnostics);
}

export function build(text: string) {
  const automaton = tryBuild(text);
  if (!automaton) throw new Error(`not a valid grammar:\n${text}`);
  return automaton;
}

export function check(text: string, off = ["precedence"], options: ExplainOptions = {}) {
  const diagnostics = new Diagnostics((category) => !off.includes(category));
  checkConflicts(build(text), options, diagnostics);
  return diagnostics.list;
}

export function applyEdits(text: string, edits: readonly Edit[]) {
  const lastFirst = edits.toSorted((a, b) => a.span.start - b.span.start).reverse();
  return lastFirst.reduce(
    (result, edit) => result.slice(0, edit.span.start) + edit.text + result.slice(edit.span.end),
    text,
  );
}
