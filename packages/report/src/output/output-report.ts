import type { Automaton, ConflictExplanation } from "@tsbison/lalr";
import { symbolNames } from "../listing.ts";
import type { ReportThing } from "../things.ts";
import { counterexampleSection } from "./counterexample-section.ts";
import { grammarSections } from "./grammar-sections.ts";
import { stateSection } from "./state-section.ts";

export interface OutputReportOptions {
  readonly things: readonly ReportThing[];
  /** Each is drawn at the end of its state. */
  readonly counterexamples?: readonly ConflictExplanation[];
}

/** The `.output` file, as bison 3.8 writes it in a UTF-8 locale. */
export function writeOutputReport(automaton: Automaton, options: OutputReportOptions): string {
  const { grammar, states } = automaton;
  const names = symbolNames(grammar);
  const examplesOf = states.map(() => "");
  for (const each of options.counterexamples ?? []) {
    examplesOf[each.conflict.state] += counterexampleSection(grammar, each);
  }
  const stateSections = states.map((state) => {
    const section = stateSection(grammar, names, state, options.things);
    const examples = examplesOf[state.id];
    return examples ? `${section}\n${examples}` : section;
  });
  return [...grammarSections(automaton, names), ...stateSections].join("\n\n");
}
